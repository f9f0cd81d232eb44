import type { StandardSchemaV1 } from "@standard-schema/spec";

/**
 * What a plugin does around validation. The hooks see the whole environment,
 * and its values are not typed by the plugin's own schema, since a later plugin
 * may override any of its keys.
 *
 * @example
 * ```ts
 * import type { PluginHooks } from "type-anatomy";
 *
 * const hooks: PluginHooks = {
 *   beforeValidation(values) {
 *     const url = values.DATABASE_URL ?? values.POSTGRES_URL;
 *     //    ^? const url: string | undefined
 *     return { ...values, DATABASE_URL: url };
 *   },
 * };
 * ```
 */
export interface PluginHooks {
  /** Takes the raw text, and returns the text to validate. Numbers and booleans pass it by. */
  readonly beforeValidation?: (
    values: Record<string, string | undefined>,
  ) => Record<string, string | undefined>;
  /** Takes the validated values. */
  readonly afterValidation?: (values: Record<string, unknown>) => void;
  /** Takes the issues of every variable that failed. */
  readonly onValidationError?: (
    issues: readonly StandardSchemaV1.Issue[],
  ) => void;
}

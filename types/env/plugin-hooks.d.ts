import type { StandardSchemaV1 } from "@standard-schema/spec";

/**
 * `any` lets a hook return `unknown` values, and still lets its caller
 * hand them to the next hook. Alone it would also take a promise.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The next hook must be able to take the values.
type UncheckedValues = Record<string, any> & Record<string, unknown>;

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
  /**
   * Takes the raw text, and returns the values to validate, of any type. A value
   * that is not text passes it by.
   */
  readonly beforeValidation?: (
    values: Record<string, string | undefined>,
  ) => UncheckedValues;
  /** Takes the validated values. */
  readonly afterValidation?: (values: Record<string, unknown>) => void;
  /** Takes the issues of every variable that failed. */
  readonly onValidationError?: (
    issues: readonly StandardSchemaV1.Issue[],
  ) => void;
}

export {};

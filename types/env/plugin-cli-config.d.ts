import type { PromptConfig } from "./prompt-config.js";
import type { StandardSchemaDictionary } from "./standard-schema-dictionary.js";

/**
 * What a command-line tool shows and asks when it sets a plugin up.
 *
 * @typeParam Schema - The dictionary whose variables may have a prompt.
 *
 * @example
 * ```ts
 * import type { PluginCliConfig, StandardSchemaV1 } from "type-anatomy";
 *
 * type Cli = PluginCliConfig<{ TOKEN: StandardSchemaV1<string> }>;
 *
 * const cli: Cli = {
 *   helpText: "Create a token in the dashboard.",
 *   prompts: { TOKEN: { message: "Token", type: "password" } },
 * };
 *
 * type Prompted = keyof NonNullable<Cli["prompts"]>;
 * //   ^? type Prompted = "TOKEN"
 * ```
 */
export interface PluginCliConfig<Schema = StandardSchemaDictionary> {
  /** The address of the documentation. */
  readonly docs?: string;
  readonly helpText?: string;
  readonly prompts?: { readonly [Name in keyof Schema]?: PromptConfig };
}

import type { Discovered } from "./discovery-result.js";
import type { PluginDefinition } from "./plugin-definition.js";
import type { PluginOptions } from "./plugin-options.js";
import type { EitherFlags, WhenFlags } from "./resolved-schema.js";
import type {
  StandardSchemaDictionary,
  Validators,
} from "./standard-schema-dictionary.js";

/**
 * A `PluginDefinition` in which each property has one shape, so that a function
 * can read it with no further test. It has the properties of that type, and
 * narrows the three below.
 *
 * @typeParam Base - The variables that are always there.
 * @typeParam When - For each flag, the variables that it adds if it is `true`.
 * @typeParam Either - For each flag, the variables for `true` and for `false`.
 * @typeParam OAuthKey - The option that lists OAuth providers, or `never`.
 * @typeParam Custom - The other options.
 *
 * @example
 * ```ts
 * import type { DefinePluginConfig } from "type-anatomy";
 * import { z } from "zod";
 *
 * const base = { DATABASE_URL: z.url() };
 * const when = { pool: { POOL_SIZE: z.coerce.number() } };
 *
 * const postgres: DefinePluginConfig<typeof base, typeof when> = {
 *   id: "postgres",
 *   name: "PostgreSQL",
 *   base,
 *   when,
 *   cli(options) {
 *     const pooled = options.pool;
 *     //    ^? const pooled: boolean | undefined
 *     return { helpText: pooled ? "Use the pooler's port." : "" };
 *   },
 * };
 * ```
 */
export interface DefinePluginConfig<
  Base extends Validators<Base> = StandardSchemaDictionary,
  When extends WhenFlags<When> = {},
  Either extends EitherFlags<Either> = {},
  OAuthKey extends string | undefined = never,
  Custom extends object = {},
> extends PluginDefinition<Base, When, Either, OAuthKey, Custom> {
  readonly discover?: (
    options: PluginOptions<When, Either, OAuthKey, Custom>,
  ) => Promise<Discovered<StandardSchemaDictionary>>;
  readonly autoDiscover?: boolean;
  /** More validators, for names known only at run time. They add no typed key. */
  readonly runtimeSchema?: (
    options: PluginOptions<When, Either, OAuthKey, Custom>,
  ) => StandardSchemaDictionary;
}

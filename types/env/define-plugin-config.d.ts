import type { Flatten } from "../internal/flatten.js";
import type { Discovered } from "./discovery-result.js";
import type { PluginDetails } from "./env-plugin.js";
import type { PossibleKeys } from "./merge-plugin-schemas.js";
import type { PluginCliConfig } from "./plugin-cli-config.js";
import type { PluginHooks } from "./plugin-hooks.js";
import type {
  Credentials,
  EitherFlags,
  SideOf,
  WhenFlags,
} from "./resolved-schema.js";
import type {
  StandardSchemaDictionary,
  Validators,
} from "./standard-schema-dictionary.js";

/** A `const` type parameter infers readonly arrays, which must fit. */
type ReadonlyIfArray<Value> = Value extends unknown[] ? Readonly<Value> : Value;

/**
 * A flag for each of `when` and `either`, the providers, and the custom
 * options.
 */
export type PluginOptions<When, Either, OAuthKey, Custom> = Flatten<
  { [Flag in PossibleKeys<When | Either>]?: boolean } & {
    [Name in Exclude<OAuthKey & string, keyof Custom>]?: readonly string[];
  } & { [Name in keyof Custom]: ReadonlyIfArray<Custom[Name]> }
>;

/** The variables of every choice of options. */
type EveryVariable<Base, When, Either, OAuthKey> =
  | PossibleKeys<
      Base | When[keyof When] | SideOf<Either[keyof Either], "true" | "false">
    >
  | (OAuthKey extends unknown ? keyof Credentials<string> : never);

/**
 * The definition of a plugin whose variables depend on options, as `CreatePlugin`
 * takes it. Beside the properties below it has the `id`, `name`, `prefix`,
 * `sensitive`, `runtime` and `autoDiscover` of an `EnvPlugin`.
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
> extends PluginDetails<EveryVariable<Base, When, Either, OAuthKey>> {
  readonly base: Base;
  readonly when?: When;
  /** A flag that is not given picks `false`. */
  readonly either?: Either;
  /** The name of an option, each of whose entries adds a client ID and a secret. */
  readonly oauthProviders?: OAuthKey;
  /** Only its type is read: write `{} as { region?: string }`. */
  readonly $options?: Custom;
  readonly cli?: (
    options: PluginOptions<When, Either, OAuthKey, Custom>,
  ) => PluginCliConfig;
  readonly hooks?: (
    options: PluginOptions<When, Either, OAuthKey, Custom>,
  ) => PluginHooks;
  readonly discover?: (
    options: PluginOptions<When, Either, OAuthKey, Custom>,
  ) => Promise<Discovered<StandardSchemaDictionary>>;
  /** More validators, for names known only at run time. They add no typed key. */
  readonly runtimeSchema?: (
    options: PluginOptions<When, Either, OAuthKey, Custom>,
  ) => StandardSchemaDictionary;
}

export {};

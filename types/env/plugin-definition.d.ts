import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { PossibleKeys } from "../internal/keys.js";
import type { Discovered } from "./discovery-result.js";
import type { PluginDetails } from "./env-plugin.js";
import type { PluginCliConfig } from "./plugin-cli-config.js";
import type { PluginHooks } from "./plugin-hooks.js";
import type { PluginOptions } from "./plugin-options.js";
import type {
  CredentialName,
  EitherFlags,
  OptionAt,
  WhenFlags,
} from "./resolved-schema.js";
import type {
  StandardSchemaDictionary,
  Validators,
} from "./standard-schema-dictionary.js";

type Discovery = Promise<Discovered<StandardSchemaDictionary>>;

/** The variables of every choice of options. */
type EveryVariable<Base, When, Either, OAuthKey> =
  | PossibleKeys<
      Base | When[keyof When] | OptionAt<Either[keyof Either], "true" | "false">
    >
  | (OAuthKey extends unknown ? CredentialName<Uppercase<string>> : never);

/**
 * The definition of a plugin whose variables depend on options, as `CreatePlugin`
 * takes it. Beside the properties below it has the `id`, `name`, `prefix`,
 * `sensitive` and `runtime` of an `EnvPlugin`.
 *
 * `discover`, `runtimeSchema` and `autoDiscover` have two shapes each. To
 * implement `CreatePlugin` for both, give your function a parameter of this type.
 *
 * @typeParam Base - The variables that are always there.
 * @typeParam When - For each flag, the variables that it adds if it is `true`.
 * @typeParam Either - For each flag, the variables for `true` and for `false`.
 * @typeParam OAuthKey - The option that lists OAuth providers, or `never`.
 * @typeParam Custom - The other options.
 *
 * @example
 * ```ts
 * import type { PluginDefinition } from "type-anatomy";
 * import { z } from "zod";
 *
 * const base = { QUEUE_URL: z.url() };
 * const when = { tls: { QUEUE_CERTIFICATE: z.string() } };
 *
 * const queue: PluginDefinition<typeof base, typeof when> = {
 *   id: "queue",
 *   name: "Queue",
 *   base,
 *   when,
 *   runtimeSchema(options, schema) {
 *     const secure = options.tls;
 *     //    ^? const secure: boolean | undefined
 *     if (secure) schema.QUEUE_URL = z.url({ protocol: /^amqps$/ });
 *   },
 * };
 * ```
 */
export interface PluginDefinition<
  Base extends Validators<Base> = StandardSchemaDictionary,
  When extends WhenFlags<When> = {},
  Either extends EitherFlags<Either> = {},
  OAuthKey extends string | undefined = never,
  Custom extends object = {},
> extends PluginDetails<EveryVariable<Base, When, Either, OAuthKey>> {
  readonly base: Base;
  readonly when?: When | undefined;
  /** A flag that is not given picks `false`. */
  readonly either?: Either | undefined;
  /** The name of an option, each of whose entries adds a client ID and a secret. */
  readonly oauthProviders?: OAuthKey | undefined;
  /** Only its type is read: write `{} as { region?: string }`. */
  readonly $options?: Custom;
  readonly cli?: (
    options: PluginOptions<When, Either, OAuthKey, Custom>,
  ) => PluginCliConfig;
  readonly hooks?: (
    options: PluginOptions<When, Either, OAuthKey, Custom>,
  ) => PluginHooks;
  /** Gives what it found, or a function that looks for it. */
  readonly discover?: (
    options: PluginOptions<When, Either, OAuthKey, Custom>,
  ) => Discovery | (() => Discovery);
  /** Whether a tool may call `discover` without being asked. */
  readonly autoDiscover?:
    | boolean
    | ((options: PluginOptions<When, Either, OAuthKey, Custom>) => boolean);
  /** More validators, for names known only at run time. They add no typed key. */
  readonly dynamicSchema?: (
    options: PluginOptions<When, Either, OAuthKey, Custom>,
  ) => StandardSchemaDictionary;
  /**
   * Changes `schema` in place, or returns more validators as `dynamicSchema`
   * does. The types see neither, so a typed key should stay, with its output.
   */
  readonly runtimeSchema?: (
    options: PluginOptions<When, Either, OAuthKey, Custom>,
    schema: Record<string, StandardSchemaV1 | undefined>,
    // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- Plain `void` would also take a wrong dictionary.
  ) => StandardSchemaDictionary | void;
}

export {};

import type { Capture, IfGiven } from "../internal/if-given.js";
import type { InBody } from "../internal/in-body.js";
import type { DefinePluginConfig } from "./define-plugin-config.js";
import type { PluginDefinition } from "./plugin-definition.js";
import type { PluginFactory } from "./plugin-factory.js";
import type { EitherFlags, WhenFlags } from "./resolved-schema.js";
import type { Validators } from "./standard-schema-dictionary.js";

/** A part that no member of `Argument` mentions is empty already. */
type IfMentioned<Argument, Key> = Argument extends unknown
  ? Key extends keyof Argument
    ? undefined
    : never
  : never;

/**
 * `undefined` if the definition may lack this part. One that is
 * declared as a `PluginDefinition` has every key, and its type
 * arguments say which parts it has.
 */
type Lack<Argument, Key, Part> = keyof PluginDefinition extends keyof Argument
  ? never
  : IfGiven<Argument, Key & string, never, IfMentioned<Argument, Key>, Part>;

/**
 * The type of a `createPlugin` function. It takes a `PluginDefinition`, infers
 * every part of it, and returns a `PluginFactory`. A `when`, `either` or
 * `oauthProviders` that may be absent gives optional variables.
 *
 * A function that takes only a `DefinePluginConfig` implements this type too. It
 * is then up to its callers to keep to those shapes.
 *
 * @example
 * ```ts
 * import type { CreatePlugin } from "type-anatomy";
 * import { z } from "zod";
 *
 * declare const createPlugin: CreatePlugin;
 *
 * const postgres = createPlugin({
 *   id: "postgres",
 *   name: "PostgreSQL",
 *   base: { DATABASE_URL: z.url() },
 *   when: { pool: { POOL_SIZE: z.coerce.number() } },
 * });
 *
 * const { schema } = postgres({ pool: true });
 *
 * type Names = keyof typeof schema;
 * //   ^? type Names = "DATABASE_URL" | "POOL_SIZE"
 * ```
 */
export type CreatePlugin = <
  Base extends Validators<Base>,
  When extends WhenFlags<When> = {},
  Either extends EitherFlags<Either> = {},
  OAuthKey extends string | undefined = never,
  Custom extends object = {},
  Argument = unknown,
  Call extends unknown[] = [],
>(
  config: InBody<
    Call,
    DefinePluginConfig<Base, When, Either, OAuthKey, Custom>
  > &
    PluginDefinition<Base, When, Either, OAuthKey, Custom> &
    Capture<Argument>,
) => PluginFactory<
  Base,
  When | Lack<Argument, "when", When>,
  Either | Lack<Argument, "either", Either>,
  OAuthKey | Lack<Argument, "oauthProviders", OAuthKey>,
  Custom
>;

export {};

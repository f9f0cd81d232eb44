import type { DefinePluginConfig } from "./define-plugin-config.js";
import type { PluginFactory } from "./plugin-factory.js";
import type { EitherFlags, WhenFlags } from "./resolved-schema.js";
import type { Validators } from "./standard-schema-dictionary.js";

/**
 * The type of a `createPlugin` function. It takes a `DefinePluginConfig`, infers
 * every part of it, and returns a `PluginFactory`.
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
  OAuthKey extends string = never,
  Custom extends object = {},
>(
  config: DefinePluginConfig<Base, When, Either, OAuthKey, Custom>,
) => PluginFactory<Base, When, Either, OAuthKey, Custom>;

import type { CreateEnvResult, PluginList } from "./create-env-result.js";
import type { EnvPlugin } from "./env-plugin.js";
import type { Validators } from "./standard-schema-dictionary.js";

/**
 * Text by name. It goes key by key, so that an interface passes too.
 */
export type RawValues<Raw> = object & {
  [Name in keyof Raw]: string | undefined;
};

/**
 * The type of a `createEnv` function. It keeps the order of `plugins` with no
 * `as const`, and returns their `CreateEnvResult`. `server` wins over the
 * plugins, and `runtimeEnv` holds the raw text, such as `process.env`.
 *
 * @example
 * ```ts
 * import type { CreateEnv } from "type-anatomy";
 * import { z } from "zod";
 *
 * declare const createEnv: CreateEnv;
 *
 * const env = createEnv({
 *   plugins: [{ id: "redis", name: "Redis", schema: { REDIS_URL: z.url() } }],
 *   server: { PORT: z.coerce.number() },
 *   runtimeEnv: { REDIS_URL: "redis://localhost", PORT: "3000" },
 * });
 *
 * type Env = typeof env;
 * //   ^? type Env = { readonly REDIS_URL: string; readonly PORT: number; }
 * ```
 */
export type CreateEnv = <
  // A default of `[]` would leave the hooks of an inline plugin without types.
  const Plugins extends readonly EnvPlugin<any>[] & PluginList<Plugins> =
    EnvPlugin[],
  Server extends Validators<Server> = {},
  Raw extends RawValues<Raw> = Record<string, string | undefined>,
>(config: {
  readonly plugins?: Plugins;
  readonly server?: Server;
  readonly runtimeEnv: Raw;
}) => CreateEnvResult<Plugins, Server>;

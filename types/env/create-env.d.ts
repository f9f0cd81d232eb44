import type { Capture, IfGiven } from "../internal/if-given.js";
import type { CreateEnvResult, PluginList } from "./create-env-result.js";
import type { EnvPlugin } from "./env-plugin.js";
import type { NoPlugin } from "./merge-plugin-schemas.js";
import type { Validators } from "./standard-schema-dictionary.js";

/** It goes key by key, so that an interface passes too. */
type RawValues<Raw> = object & {
  [Name in keyof Raw]: string | number | boolean | undefined;
};

/** An error prints this name with its argument, which changes nothing else. */
type PluginEntry<Hint> =
  EnvPlugin<any> | NoPlugin | (EnvPlugin & { hint: Hint });

/** A factory in the list was not called, and gets an error that says so. */
type CheckedPlugins<Plugins> = [
  Extract<Plugins[number & keyof Plugins], (...args: never) => EnvPlugin<any>>,
] extends [never]
  ? readonly (EnvPlugin<any> | NoPlugin)[] & PluginList<Plugins>
  : readonly PluginEntry<"Call the factory to get its plugin">[];

/**
 * The type of a `createEnv` function. It keeps the order of `plugins` with no
 * `as const`, and returns their `CreateEnvResult`. `server` wins over the
 * plugins, and `runtimeEnv` holds the raw strings, numbers and booleans, such as
 * `process.env` or `import.meta.env`. A plugin, a list of them or a `server`
 * that may be absent gives optional variables.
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
  const Plugins extends CheckedPlugins<Plugins> = EnvPlugin[],
  Server extends Validators<Server> = {},
  Raw extends RawValues<Raw> = Record<string, string | undefined>,
  Argument = unknown,
>(
  config: {
    readonly plugins?: Plugins;
    readonly server?: Server;
    readonly runtimeEnv: Raw;
  } & Capture<Argument>,
) => CreateEnvResult<
  Plugins | IfGiven<Argument, "plugins", never, [], Plugins>,
  Server | IfGiven<Argument, "server", never, {}, Server>
>;

export {};

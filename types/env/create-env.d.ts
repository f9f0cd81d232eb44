import type { Capture, IfGiven } from "../internal/if-given.js";
import type { InBody } from "../internal/in-body.js";
import type { CreateEnvResult, PluginList } from "./create-env-result.js";
import type { EnvPlugin } from "./env-plugin.js";
import type { EnvSettings } from "./env-settings.js";
import type { NoPlugin } from "./merge-plugin-schemas.js";
import type { PrefixRules } from "./prefix-rules.js";
import type { RawSource, RawValues } from "./raw-source.js";
import type { Validators } from "./standard-schema-dictionary.js";

/** An error prints this name with its argument, which changes nothing else. */
type PluginEntry<Verdict> =
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only `any` admits a plugin of every schema.
  EnvPlugin<any> | NoPlugin | (EnvPlugin & { error: Verdict });

/** A factory in the list was not called, and gets an error that says so. */
type CheckedPlugins<Plugins> = [
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only `any` admits a plugin of every schema.
  Extract<Plugins[number & keyof Plugins], (...args: never) => EnvPlugin<any>>,
] extends [never]
  ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only `any` admits a plugin of every schema.
    readonly (EnvPlugin<any> | NoPlugin)[] & PluginList<Plugins>
  : readonly PluginEntry<"Call the factory to get its plugin">[];

/**
 * The type of a `createEnv` function. It keeps the order of `plugins` with no
 * `as const`, and returns their `CreateEnvResult`. A plugin, a list of them or a
 * dictionary that may be absent gives optional variables.
 *
 * `server`, `shared` and `client` hold the application's own validators, which
 * win over the plugins'. Every name in `client` must start with `clientPrefix`,
 * and no name in `server` may. `shared` is for both sides, under any name.
 * Unlike in t3-env, a prefix needs no `client`, since it guards `server` too,
 * and a `client` that names no variable needs no prefix.
 *
 * `runtimeEnv` holds the raw strings, numbers and booleans, such as `process.env`
 * or `import.meta.env`. `runtimeEnvStrict` takes its place, and must list every
 * variable, the plugins' too. A function that reads only `runtimeEnv` implements
 * this type as well, and it is then up to its callers to give that one.
 *
 * Four options change no type. With `isServer: false`, reading a server variable
 * throws, after a call of `onInvalidAccess(name)`. `emptyStringAsUndefined` lets
 * a default replace `""`. `onValidationError(issues)` runs before a failure throws.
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
  Client extends Validators<Client> = {},
  Shared extends Validators<Shared> = {},
  Prefix extends string = never,
  Strict = undefined,
  Argument = unknown,
  Call extends unknown[] = [],
>(
  config: {
    readonly plugins?: Plugins | undefined;
    readonly server?: Server | undefined;
    readonly client?: Client | undefined;
    readonly shared?: Shared | undefined;
    readonly clientPrefix?: Prefix | undefined;
  } & EnvSettings &
    PrefixRules<Server, Client, Prefix> &
    RawSource<
      Raw,
      Strict,
      { values: CreateEnvResult<Plugins, Server, Client, Shared> }
    > &
    InBody<Call, { runtimeEnv: Raw }> &
    Capture<Argument>,
) => CreateEnvResult<
  Plugins | IfGiven<Argument, "plugins", never, [], Plugins>,
  Server | IfGiven<Argument, "server", never, {}, Server>,
  Client | IfGiven<Argument, "client", never, {}, Client>,
  Shared | IfGiven<Argument, "shared", never, {}, Shared>
>;

export {};

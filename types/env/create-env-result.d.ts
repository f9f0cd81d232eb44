import type { InferDictionary } from "./infer-dictionary.js";
import type { MergePluginSchemas, NoPlugin } from "./merge-plugin-schemas.js";
import type {
  StandardSchemaDictionary,
  Validators,
} from "./standard-schema-dictionary.js";

type WithValidators<Plugin> = Plugin extends { schema: infer Schema }
  ? { schema: Validators<Schema> }
  : NoPlugin;

/**
 * As in `Validators`, the second side is for schemas that are
 * interfaces.
 */
export type PluginList<Plugins> =
  | readonly ({ schema: StandardSchemaDictionary } | NoPlugin)[]
  | { [Position in keyof Plugins]: WithValidators<Plugins[Position]> };

/** `server` is one more plugin, the last. */
type WithServer<
  Plugins extends readonly ({ schema: object } | NoPlugin)[],
  Server extends object,
> = MergePluginSchemas<[...Plugins, { schema: Server }]>;

/**
 * The validated environment, flat and readonly: the plugins' variables with
 * those of `Server` laid over them.
 *
 * @typeParam Plugins - The plugins, in order. A later one wins a shared key, and
 * a falsy entry stands for one that is absent.
 * @typeParam Server - The application's own validators, which win over all.
 *
 * @example
 * ```ts
 * import type { CreateEnvResult, EnvPlugin } from "type-anatomy";
 * import type { z } from "zod";
 *
 * type Web = EnvPlugin<{ HOST: z.ZodString; PORT: z.ZodString }>;
 *
 * type Env = CreateEnvResult<[Web], { PORT: z.ZodNumber }>;
 * //   ^? type Env = { readonly HOST: string; readonly PORT: number; }
 * ```
 */
export type CreateEnvResult<
  Plugins extends readonly ({ schema: object } | NoPlugin)[] &
    PluginList<Plugins>,
  Server extends Validators<Server> = {},
> =
  InferDictionary<WithServer<Plugins, Server>> extends infer Values
    ? { readonly [Name in keyof Values]: Values[Name] }
    : never;

export {};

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

/** The application's own dictionaries are three more plugins, the last. */
type EveryValidator<
  Plugins extends readonly ({ schema: object } | NoPlugin)[],
  Server extends object,
  Client extends object,
  Shared extends object,
> = MergePluginSchemas<
  [...Plugins, { schema: Server }, { schema: Shared }, { schema: Client }]
>;

/**
 * The validated environment, flat and readonly: the plugins' variables with
 * those of `Server`, `Shared` and `Client` laid over them, in that order.
 *
 * @typeParam Plugins - The plugins, in order. A later one wins a shared key, and
 * a falsy entry stands for one that is absent.
 * @typeParam Server - The application's validators for the server alone.
 * @typeParam Client - Those for variables that a bundler gives to the client.
 * @typeParam Shared - Those for both sides, whose names need no prefix.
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
  Client extends Validators<Client> = {},
  Shared extends Validators<Shared> = {},
> =
  InferDictionary<
    EveryValidator<Plugins, Server, Client, Shared>
  > extends infer Values
    ? { readonly [Name in keyof Values]: Values[Name] }
    : never;

export {};

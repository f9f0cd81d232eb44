import type {
  CreateEnv,
  CreatePlugin,
  EnvPlugin,
  ExtractPluginSchema,
  InferDictionary,
  MergePluginSchemas,
  PluginDefinition,
  ResolvedSchema,
  StandardSchemaDictionary,
  StandardSchemaV1,
} from "type-anatomy";

declare const createEnv: CreateEnv;
declare const createPlugin: CreatePlugin;
declare const text: StandardSchemaV1<string>;
declare const port: StandardSchemaV1<string, number>;
declare function made<Type>(from: unknown, as?: Type): Type;

export const postgres = createPlugin({
  id: "postgres",
  name: "PostgreSQL",
  base: { DATABASE_URL: text },
  when: { pool: { POOL_SIZE: port } },
  either: { ssl: { true: { CERTIFICATE: text }, false: {} } },
  oauthProviders: "providers",
  $options: {} as { region?: string },
});

export const plugin = postgres({ pool: true, providers: ["github"] });

export const env = createEnv({
  plugins: [plugin],
  server: { PORT: port },
  runtimeEnv: {},
});

export const found = plugin.discover?.();

export const { sensitive, cli, hooks } = plugin;

export const size: number = env.POOL_SIZE;

export function merge<const Plugins extends readonly { schema: object }[]>(
  plugins: Plugins,
) {
  return made<MergePluginSchemas<Plugins>>(plugins);
}

export function mergeTwo<First extends object, Second extends object>(
  first: First,
  second: Second,
) {
  return merge([{ schema: first }, { schema: second }]);
}

export function parse<Schema extends StandardSchemaDictionary>(schema: Schema) {
  return made<InferDictionary<Schema>>(schema);
}

export function schemaOf<Plugin extends EnvPlugin>(from: Plugin) {
  return made<ExtractPluginSchema<Plugin>>(from);
}

export function resolve<Base extends StandardSchemaDictionary, Options>(
  base: Base,
  options: Options,
) {
  return made<
    ResolvedSchema<
      Base,
      { pool: { POOL_SIZE: typeof port } },
      { ssl: { true: Base; false: Base } },
      "providers",
      Options
    >
  >([base, options]);
}

export function define<Base extends StandardSchemaDictionary>(base: Base) {
  return createPlugin({ id: "own", name: "Own", base });
}

export function connect<const Options extends { pool?: boolean }>(
  options: Options,
) {
  return postgres(options);
}

export function load<
  const Plugins extends readonly EnvPlugin[],
  Server extends StandardSchemaDictionary,
>(plugins: Plugins, server: Server) {
  return createEnv({ plugins, server, runtimeEnv: {} });
}

// Each of these is generic in one part of its argument.

const names = { id: "own", name: "Own" };

export const withPool = <Flag extends boolean>(pool: Flag) =>
  postgres({ pool });

export const withProvider = <Name extends string>(provider: Name) =>
  postgres({ providers: [provider] });

export const withRegion = <Name extends string>(region: Name) =>
  postgres({ region });

export const pooledEnv = <Flag extends boolean>(pool: Flag) =>
  createEnv({ plugins: [postgres({ pool })], runtimeEnv: {} });

export const withToken = <Validator extends StandardSchemaV1>(
  TOKEN: Validator,
) => createEnv({ plugins: [plugin], server: { TOKEN }, runtimeEnv: {} });

export const withPlugin = <Plugin extends EnvPlugin>(
  other: Plugin,
  on: boolean,
) => createEnv({ plugins: [plugin, on && other], runtimeEnv: {} });

export const withServer = <Config extends { server: StandardSchemaDictionary }>(
  config: Config,
) => createEnv({ ...config, runtimeEnv: {} });

export const withBase = <Validator extends StandardSchemaV1>(URL: Validator) =>
  createPlugin({ ...names, base: { URL } })();

export const withHook = <Added extends StandardSchemaDictionary>(hook: Added) =>
  createPlugin({ ...names, base: {}, when: { hook } })({ hook: true });

export const withSide = <Added extends StandardSchemaDictionary>(
  added: Added,
) =>
  createPlugin({
    ...names,
    base: {},
    either: { ssl: { true: added, false: {} } },
  })({ ssl: true });

export const withFlags = <
  When extends Record<string, StandardSchemaDictionary>,
>(
  when: When,
) => createPlugin({ ...names, base: {}, when });

export const withDefinition = <
  Definition extends { base: StandardSchemaDictionary },
>(
  definition: Definition,
) => createPlugin({ ...definition, ...names });

export const withMore = <More extends StandardSchemaDictionary>(extend: More) =>
  postgres({ extend, autoDiscover: false });

export const withOneMore = <Validator extends StandardSchemaV1>(
  MORE: Validator,
) => postgres({ extend: { MORE } });

export const withClient = <
  Client extends StandardSchemaDictionary,
  Prefix extends string,
>(
  client: Client,
  clientPrefix: Prefix,
) =>
  createEnv({ client, clientPrefix, shared: { PORT: port }, runtimeEnv: {} });

export const withListed = <Validator extends StandardSchemaV1>(
  TOKEN: Validator,
) => createEnv({ server: { TOKEN }, runtimeEnvStrict: { TOKEN: "" } });

export const hooksOf = <Custom extends object>(
  definition: PluginDefinition<{}, {}, {}, never, Custom>,
) => definition.hooks;

export const before = hooks?.beforeValidation;

export const prepared = before?.({});

export const poolSize: number = pooledEnv(true).POOL_SIZE;

declare const on: boolean;

export const spread = createEnv({
  ...(on && { server: { PORT: port } }),
  runtimeEnv: {},
});

/** `PORT` is optional, also under exact optionals, which hide the `undefined`. */
export const withoutPort: typeof spread = {};

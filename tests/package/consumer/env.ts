import type {
  CreateEnv,
  CreatePlugin,
  EnvPlugin,
  ExtractPluginSchema,
  InferDictionary,
  MergePluginSchemas,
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

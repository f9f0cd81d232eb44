import type {
  ConfigBuilder,
  ConfigBuilders,
  ConfigSchema,
  DefineConfig,
  InferConfig,
} from "type-anatomy/config";

declare const t: ConfigBuilders;
declare const defineConfig: DefineConfig;

export const schema = {
  PORT: t.number().default(3000),
  HOSTS: t.array().from("file").separator(";"),
  LEVEL: t.enum(["debug", "info"]),
};

export const config = defineConfig({ sources: { file: {} }, schema });

export const secret = <Value>(builder: ConfigBuilder<Value>) =>
  builder.sensitive().required();

export const oneOf = <const Members extends readonly string[]>(
  members: Members,
) => t.enum(members);

export const withPort = <Schema extends ConfigSchema>(schema: Schema) =>
  defineConfig({ schema: { ...schema, PORT: t.number().required() } });

export const valuesOf = <Schema extends ConfigSchema>(schema: Schema) =>
  defineConfig({ schema }).toObject();

export const portOf = <Schema extends ConfigSchema>(schema: Schema) =>
  withPort(schema).PORT;

export const copyOf = <Schema extends ConfigSchema>(
  values: InferConfig<Schema>,
) => [values];

export const port: number = withPort({ HOST: secret(t.url()) }).PORT;

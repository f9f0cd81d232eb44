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

// Each of these is generic in one part of its argument.

export const only = <Variable extends ConfigBuilder<string>>(VALUE: Variable) =>
  defineConfig({ schema: { VALUE } });

export const fromVault = <Vault extends object>(vault: Vault) =>
  defineConfig({
    sources: { vault },
    schema: { TOKEN: t.string().from("vault") },
  });

export const fromNamed = <Name extends string>(
  name: Name,
  sources: Record<Name, object>,
) => defineConfig({ sources, schema: { TOKEN: t.string().from(name) } });

export const orNone = <Member extends string>(member: Member) =>
  t.enum([member, "none"]);

/** A source may be `undefined`, also under exact optionals. */
export const withVault = (vault: { TOKEN: string } | undefined) =>
  defineConfig({
    sources: { vault },
    schema: { TOKEN: t.string().from("vault") },
  });

declare const loadConfig: DefineConfig<string, { logErrors: boolean }, boolean>;

export const functions = { defineConfig, loadConfig };

export const fromFile = <Schema extends ConfigSchema<"file">>(schema: Schema) =>
  loadConfig({ sources: { file: "app.json" }, schema });

export const lenient = <Schema extends ConfigSchema>(schema: Schema) =>
  loadConfig({ schema, options: { throwOnError: false } }).toObject();

export const throwingIf = <Throws extends boolean>(throwOnError: Throws) =>
  loadConfig({ schema: { PORT: t.number() }, options: { throwOnError } });

/** The options may be `undefined`, also under exact optionals. */
export const withOptions = (
  options: { throwOnError: false | undefined } | undefined,
) => loadConfig({ schema: { PORT: t.number() }, options });

import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  ConfigBuilder,
  ConfigBuilders,
  ConfigResult,
  ConfigSchema,
  DefineConfig,
} from "type-anatomy/config";

declare const t: ConfigBuilders;
declare const defineConfig: DefineConfig;

test("gives the values and three methods, flat and readonly", () => {
  const config = defineConfig({
    schema: {
      PORT: t.number().default(3000),
      MODE: t.enum(["a", "b"]),
      EXTRA: t.json(),
    },
  });
  expectTypeOf(config).toEqualTypeOf<{
    readonly PORT: number;
    readonly MODE: "a" | "b" | undefined;
    readonly EXTRA: unknown;
    readonly print: () => void;
    readonly toObject: () => {
      PORT: number;
      MODE: "a" | "b" | undefined;
      EXTRA: unknown;
    };
    readonly validate: () => void;
  }>();
});

test("from must name env or a declared source", () => {
  const sources = { vault: { TOKEN: "a" } };
  defineConfig({ schema: { A: t.string().from("env") } });
  defineConfig({
    sources,
    schema: { A: t.string().from("vault"), B: t.string() },
  });
  // @ts-expect-error With no sources, there is only env.
  defineConfig({ schema: { A: t.string().from("vault") } });
  // @ts-expect-error The name is misspelt.
  defineConfig({ sources, schema: { A: t.string().from("valt") } });
  // @ts-expect-error A source is an object of values.
  defineConfig({ sources: { vault: "vault.json" }, schema: {} });
});

declare const on: boolean;

test("a source, a variable or its name may vary", () => {
  const schema = {
    A: t.string().from("vault"),
    ...(on && { B: t.number().required() }),
  };
  interface Expected {
    A: string | undefined;
    B?: number;
  }
  const vault = { A: "a" };
  expectTypeOf(
    defineConfig({ sources: { ...(on && { vault }) }, schema }).toObject(),
  ).toEqualTypeOf<Expected>();
  expectTypeOf(
    defineConfig({
      sources: { vault: on ? vault : undefined },
      schema,
    }).toObject(),
  ).toEqualTypeOf<Expected>();
  expectTypeOf(
    defineConfig({
      schema: { [on ? "A" : "B"]: t.number().required() },
    }).toObject().A,
  ).toEqualTypeOf<number | undefined>();
});

test("a key may be left out, but its builder is never undefined", () => {
  (on: boolean) => {
    defineConfig({ schema: { ...(on && { A: t.string() }) } });
    // @ts-expect-error The key is there, and holds no builder.
    defineConfig({ schema: { A: on ? t.string() : undefined } });
  };
});

test("the sources are only read", () => {
  type Options = Parameters<typeof defineConfig<{}, "vault">>[0];
  type Sources = NonNullable<Options["sources"]>;
  expectTypeOf<Sources>().toEqualTypeOf<Readonly<Sources>>();
});

test("a source has to be loaded", () => {
  const load = () => Promise.resolve({ A: "a" });
  defineConfig({ sources: { vault: { A: "a", caller: "b" } }, schema: {} });
  // @ts-expect-error The promise is not awaited.
  defineConfig({ sources: { vault: load() }, schema: {} });
  // @ts-expect-error The function is not called.
  defineConfig({ sources: { vault: load }, schema: {} });
  // @ts-expect-error Nor may all the sources be a promise.
  defineConfig({ sources: Promise.resolve({ env: {} }), schema: {} });
});

test("a variable cannot have a method's name", () => {
  defineConfig({ schema: { PRINT: t.string() } });
  // @ts-expect-error print is a method.
  defineConfig({ schema: { print: t.string() } });
  // @ts-expect-error toObject is a method.
  defineConfig({ schema: { toObject: t.string() } });
  // @ts-expect-error validate is a method.
  defineConfig({ schema: { validate: t.string() } });
});

test("takes interfaces", () => {
  interface Schema {
    readonly A: ConfigBuilder<1, true, "file">;
  }
  interface File {
    readonly A: string;
  }
  interface Sources {
    readonly file: File;
  }
  const config = defineConfig({} as { sources: Sources; schema: Schema });
  expectTypeOf(config).toEqualTypeOf<ConfigResult<Schema>>();
  expectTypeOf(config.A).toEqualTypeOf<1>();
});

test("does not change its options", () => {
  type Options = Parameters<DefineConfig>[0];
  expectTypeOf<Options>().toEqualTypeOf<Readonly<Options>>();
});

test("toObject stays generic inside generic code", () => {
  const load = <Schema extends ConfigSchema>(schema: Schema) =>
    defineConfig({ schema }).toObject();
  expectTypeOf(load({ A: t.number().required() })).toEqualTypeOf<{
    A: number;
  }>();
});

test("works inside generic code", () => {
  function withPort<Schema extends ConfigSchema>(schema: Schema) {
    const config = defineConfig({
      schema: { ...schema, PORT: t.number().required() },
    });
    config.print();
    config.PORT satisfies number;
    return config;
  }
  expectTypeOf(withPort({ HOST: t.url() }).toObject()).toEqualTypeOf<{
    HOST: string | undefined;
    PORT: number;
  }>();
});

declare const loadConfig: DefineConfig<
  `${string}.json`,
  { logErrors: boolean },
  string[]
>;

test("an implementation may take paths, and report from validate", () => {
  const schema = { A: t.string().from("file") };
  const config = loadConfig({ sources: { file: "a.json", env: {} }, schema });
  expectTypeOf(config.A).toEqualTypeOf<string | undefined>();
  expectTypeOf(config.validate()).toEqualTypeOf<string[]>();
  // @ts-expect-error This one reads JSON only.
  loadConfig({ sources: { file: "a.toml" }, schema });
});

test("a value may be missing unless a fault is sure to throw", () => {
  const schema = { A: t.number().required() };
  const values = [
    loadConfig({ schema }).A,
    loadConfig({ schema, options: { logErrors: false } }).A,
    loadConfig({ schema, options: { throwOnError: true } }).A,
    loadConfig({ schema, options: { throwOnError: on ? true : undefined } }).A,
  ];
  expectTypeOf(values).toEqualTypeOf<number[]>();

  type Maybe = number | undefined;
  const lenient = [
    loadConfig({ schema, options: { throwOnError: false } }).A,
    loadConfig({ schema, options: { throwOnError: on } }).A,
    loadConfig({ schema, options: on ? { throwOnError: false } : undefined }).A,
  ] as const;
  expectTypeOf(lenient).toEqualTypeOf<readonly [Maybe, Maybe, Maybe]>();
});

test("only an implementation that names options takes them", () => {
  loadConfig({ schema: {}, options: { logErrors: true } });
  // @ts-expect-error The option is misspelt.
  loadConfig({ schema: {}, options: { logErors: true } });
  // @ts-expect-error This one always throws.
  defineConfig({ schema: {}, options: { throwOnError: false } });

  type Call = Parameters<typeof loadConfig<{}>>[0];
  type Own = Pick<NonNullable<Call["options"]>, "throwOnError">;
  expectTypeOf<Pick<Call, "options">>().toEqualTypeOf<
    Readonly<Pick<Call, "options">>
  >();
  expectTypeOf<Own>().toEqualTypeOf<Readonly<Own>>();
});

test("a plain implementation sees objects, and returns a ConfigResult", () => {
  const inferred: DefineConfig = ({ sources, schema }) => {
    const given: Record<string, object | undefined> = { ...sources };
    return {} as ConfigResult<typeof schema>;
  };
  const wrapped: DefineConfig = (call) => defineConfig(call);
});

import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  CreateEnv,
  EnvPlugin,
  PluginFactory,
  StandardSchemaDictionary,
  StandardSchemaV1,
} from "type-anatomy";

type Text = StandardSchemaV1<string>;
type Port = StandardSchemaV1<string, number>;

declare const createEnv: CreateEnv;
declare const runtimeEnv: Record<string, string | undefined>;
declare const text: Text;
declare const port: Port;
declare const web: EnvPlugin<{ HOST: Text; PORT: Text }>;
declare const ports: EnvPlugin<{ PORT: Port }>;
declare const on: boolean;

test("keeps the order of the plugins, with no `as const`", () => {
  expectTypeOf(createEnv({ plugins: [web, ports], runtimeEnv })).toEqualTypeOf<{
    readonly HOST: string;
    readonly PORT: number;
  }>();
  expectTypeOf(createEnv({ plugins: [ports, web], runtimeEnv })).toEqualTypeOf<{
    readonly HOST: string;
    readonly PORT: string;
  }>();
});

test("the server wins, and either part may be left out", () => {
  expectTypeOf(
    createEnv({ plugins: [ports], server: { PORT: text }, runtimeEnv }),
  ).toEqualTypeOf<{ readonly PORT: string }>();
  expectTypeOf(
    createEnv({ server: { PORT: port }, runtimeEnv }),
  ).toEqualTypeOf<{ readonly PORT: number }>();
  expectTypeOf(createEnv({ plugins: [], runtimeEnv })).toEqualTypeOf<{}>();
  expectTypeOf(createEnv({ runtimeEnv })).toEqualTypeOf<{}>();
});

test("a conditional plugin has optional variables", () => {
  expectTypeOf(
    createEnv({ plugins: [ports, ...(on ? [web] : [])], runtimeEnv }),
  ).toEqualTypeOf<{ readonly HOST?: string; readonly PORT: string | number }>();
});

test("a server that may be absent has optional variables", () => {
  interface Expected {
    readonly HOST?: string;
    readonly PORT: string | number;
  }
  const server = { HOST: text, PORT: text };
  const plugins = [ports] as const;
  expectTypeOf(
    createEnv({ plugins, server: on ? server : undefined, runtimeEnv }),
  ).toEqualTypeOf<Expected>();
  expectTypeOf(
    createEnv({ plugins, ...(on && { server }), runtimeEnv }),
  ).toEqualTypeOf<Expected>();
  expectTypeOf(
    createEnv(on ? { plugins, server, runtimeEnv } : { plugins, runtimeEnv }),
  ).toEqualTypeOf<Expected>();
  expectTypeOf(
    createEnv({ plugins, server: { ...(on && server) }, runtimeEnv }),
  ).toEqualTypeOf<Expected>();
});

test("so has a list of plugins that may be absent", () => {
  interface Expected {
    readonly PORT?: number;
  }
  expectTypeOf(
    createEnv({ plugins: on ? [ports] : undefined, runtimeEnv }),
  ).toEqualTypeOf<Expected>();
  expectTypeOf(
    createEnv({ ...(on && { plugins: [ports] }), runtimeEnv }),
  ).toEqualTypeOf<Expected>();
});

test("a falsy entry stands for a plugin that is absent", () => {
  interface Expected {
    readonly HOST?: string;
    readonly PORT: string | number;
  }
  expectTypeOf(
    createEnv({ plugins: [ports, on ? web : undefined], runtimeEnv }),
  ).toEqualTypeOf<Expected>();
  expectTypeOf(
    createEnv({ plugins: [ports, on && web, null], runtimeEnv }),
  ).toEqualTypeOf<Expected>();
  expectTypeOf(
    createEnv({ plugins: [ports, runtimeEnv.CI && web, 0], runtimeEnv }),
  ).toEqualTypeOf<Expected>();
  // @ts-expect-error `true` is not what a condition leaves behind.
  createEnv({ plugins: [ports, on || web], runtimeEnv });
});

test("takes the booleans of Vite's import.meta.env", () => {
  interface ImportMetaEnv {
    [name: string]: any;
    MODE: string;
    DEV: boolean;
  }
  expectTypeOf(
    createEnv({ plugins: [ports], runtimeEnv: {} as ImportMetaEnv }),
  ).toEqualTypeOf<{ readonly PORT: number }>();
});

test("rejects a factory, a whole schema and an undefined validator", () => {
  const postgres = {} as PluginFactory<{ URL: Text }>;
  createEnv({
    plugins: [web, on && postgres()],
    server: { A: text },
    runtimeEnv,
  });
  // @ts-expect-error The factory is not called.
  createEnv({ plugins: [web, on && postgres], runtimeEnv });
  // @ts-expect-error A validator is no dictionary.
  createEnv({ server: text, runtimeEnv });
  // @ts-expect-error A key is left out with a spread.
  createEnv({ server: { A: on ? text : undefined }, runtimeEnv });
});

test("only the factory in a list is blamed", () => {
  const postgres = {} as PluginFactory<{ URL: Text }>;
  createEnv({
    plugins: [
      web,
      undefined,
      // @ts-expect-error The factory is not called.
      postgres,
    ],
    runtimeEnv,
  });
});

test("takes plugins that are made or written in place", () => {
  const postgres = {} as PluginFactory<{ URL: Text }, { pool: { SIZE: Port } }>;
  expectTypeOf(createEnv({ plugins: [postgres()], runtimeEnv })).toEqualTypeOf<{
    readonly URL: string;
  }>();
  expectTypeOf(
    createEnv({
      plugins: [
        postgres({ pool: true }),
        {
          id: "a",
          name: "A",
          schema: { A: text },
          sensitive: { A: true },
          hooks: { beforeValidation: (values) => values },
        },
      ],
      runtimeEnv,
    }),
  ).toEqualTypeOf<{
    readonly URL: string;
    readonly SIZE: number;
    readonly A: string;
  }>();
});

test("an untyped plugin takes nothing from the others", () => {
  expectTypeOf(
    createEnv({ plugins: [ports, {} as EnvPlugin, {} as any], runtimeEnv }),
  ).toEqualTypeOf<{ readonly PORT: number }>();
});

test("takes interfaces", () => {
  interface Schema {
    PORT: Port;
  }
  interface Bindings {
    PORT?: string;
  }
  expectTypeOf(
    createEnv({
      plugins: [{} as EnvPlugin<Schema>],
      server: {} as Schema,
      runtimeEnv: {} as Bindings,
    }),
  ).toEqualTypeOf<{ readonly PORT: number }>();
});

test("works in generic code", () => {
  const load = <
    const Plugins extends readonly EnvPlugin[],
    Server extends StandardSchemaDictionary,
  >(
    plugins: Plugins,
    server: Server,
  ) => createEnv({ plugins, server, runtimeEnv });
  const after = <const Plugins extends readonly EnvPlugin[]>(
    plugins: Plugins,
  ) => createEnv({ plugins: [web, ...plugins], runtimeEnv });
  const one = <Schema extends StandardSchemaDictionary>(
    plugin: EnvPlugin<Schema>,
  ) => createEnv({ plugins: [web, plugin], runtimeEnv });
  interface Expected {
    readonly HOST: string;
    readonly PORT: number;
  }
  expectTypeOf(load([web], { PORT: port })).toEqualTypeOf<Expected>();
  expectTypeOf(after([ports])).toEqualTypeOf<Expected>();
  expectTypeOf(one(ports)).toEqualTypeOf<Expected>();
});

test("takes a config that is readonly", () => {
  type Raw = Record<string, string | undefined>;
  type Flat<Config> = { [Key in keyof Config]: Config[Key] };
  expectTypeOf<Flat<Parameters<typeof createEnv<[], {}>>[0]>>().toEqualTypeOf<{
    readonly plugins?: [] | undefined;
    readonly server?: {} | undefined;
    readonly client?: {} | undefined;
    readonly shared?: {} | undefined;
    readonly clientPrefix?: undefined;
    readonly runtimeEnv: Raw;
    readonly isServer?: boolean;
    readonly emptyStringAsUndefined?: boolean;
    readonly onValidationError?: (
      issues: readonly StandardSchemaV1.Issue[],
    ) => void;
    readonly onInvalidAccess?: (name: string) => void;
  }>();
  type Strict = Parameters<typeof createEnv<[], {}, Raw, {}, {}, "", {}>>[0];
  expectTypeOf<
    Pick<Strict, "runtimeEnv" | "runtimeEnvStrict">
  >().toEqualTypeOf<{
    readonly runtimeEnv?: "Give runtimeEnv or runtimeEnvStrict, not both";
    readonly runtimeEnvStrict: {};
  }>();
});

test("rejects unknown variables and wrong arguments", () => {
  const env = createEnv({
    plugins: [ports],
    server: { HOST: text },
    runtimeEnv: { PORT: "80" },
  });
  const known = env.PORT;
  // @ts-expect-error Nothing declares PROT.
  const unknown = env.PROT;
  // @ts-expect-error The result is readonly.
  env.PORT = 80;
  // @ts-expect-error There is nothing to read from.
  createEnv({ plugins: [ports] });
  createEnv({ runtimeEnv: { PORT: 80, DEV: true, UNSET: undefined } });
  // @ts-expect-error A raw value is no object.
  createEnv({ runtimeEnv: { PORT: [80] } });
  // @ts-expect-error The raw values are an object.
  createEnv({ runtimeEnv: "PORT=80" });
  // @ts-expect-error A string is no validator.
  createEnv({ server: { HOST: "string" }, runtimeEnv });
  const plugin = { id: "a", name: "A", schema: { A: "string" } };
  // @ts-expect-error Nor is it in a plugin.
  createEnv({ plugins: [plugin], runtimeEnv });
  // @ts-expect-error A plugin has an id and a name.
  createEnv({ plugins: [{ schema: { A: text } }], runtimeEnv });
});

test("shared and client variables are added, and win in that order", () => {
  expectTypeOf(
    createEnv({
      plugins: [web],
      server: { TOKEN: text },
      shared: { PORT: port, APP_SIZE: text },
      client: { APP_SIZE: port },
      clientPrefix: "APP_",
      runtimeEnv,
      onInvalidAccess: (name) => expectTypeOf(name).toEqualTypeOf<string>(),
    }),
  ).toEqualTypeOf<{
    readonly HOST: string;
    readonly PORT: number;
    readonly TOKEN: string;
    readonly APP_SIZE: number;
  }>();
});

test("a client or a shared dictionary that may be absent is optional", () => {
  expectTypeOf(
    createEnv({
      shared: on ? { MODE: text } : undefined,
      ...(on && { client: { APP_SIZE: port }, clientPrefix: "APP_" }),
      runtimeEnv,
    }),
  ).toEqualTypeOf<{ readonly MODE?: string; readonly APP_SIZE?: number }>();
});

test("a client variable has the prefix, and a server variable has not", () => {
  const clientPrefix = "APP_";
  createEnv({
    clientPrefix,
    client: {
      APP_URL: text,
      // @ts-expect-error The bundler would not pass it on.
      THEME: text,
      // @ts-expect-error The prefix must come first.
      OLD_APP_URL: text,
    },
    server: {
      OLD_APP_KEY: text,
      // @ts-expect-error The bundler would give it to the client.
      APP_SECRET: text,
    },
    runtimeEnv,
  });
  const client = on ? { APP_URL: text } : { THEME: text };
  // @ts-expect-error One side of the ternary lacks the prefix.
  createEnv({ clientPrefix, client, runtimeEnv });
});

test("the prefix is given, and is a literal", () => {
  const client = { APP_URL: text };
  createEnv({ client, clientPrefix: "APP_", runtimeEnv });
  // @ts-expect-error There is no prefix.
  createEnv({ client, runtimeEnv });
  // @ts-expect-error Nothing can be checked against `string`.
  createEnv({ client, clientPrefix: "app_".toUpperCase(), runtimeEnv });
});

test("a prefix needs no client, and an empty client no prefix", () => {
  const server = { KEY: text };
  expectTypeOf(
    createEnv({ clientPrefix: "APP_", server, runtimeEnv }),
  ).toEqualTypeOf<{ readonly KEY: string }>();
  expectTypeOf(createEnv({ client: {}, server, runtimeEnv })).toEqualTypeOf<{
    readonly KEY: string;
  }>();
});

test("a name must fit each of several prefixes", () => {
  const clientPrefix = on ? "A_" : "A_B_";
  createEnv({ clientPrefix, client: { A_B_URL: text }, runtimeEnv });
  // @ts-expect-error It lacks the second prefix.
  createEnv({ clientPrefix, client: { A_URL: text }, runtimeEnv });
  // @ts-expect-error It has the first prefix.
  createEnv({ clientPrefix, server: { A_URL: text }, runtimeEnv });
});

test("the empty prefix, and names that are not known, are not checked", () => {
  const [server, client] = [{ KEY: text }, { URL: text }];
  expectTypeOf(
    createEnv({ clientPrefix: "", server, client, runtimeEnv }),
  ).toEqualTypeOf<{ readonly KEY: string; readonly URL: string }>();
  const loose: StandardSchemaDictionary = client;
  expectTypeOf(
    createEnv({ clientPrefix: "APP_", client: loose, runtimeEnv }),
  ).toEqualTypeOf<{}>();
});

test("a client and its prefix may be generic", () => {
  const load = <Client extends StandardSchemaDictionary, Prefix extends string>(
    client: Client,
    clientPrefix: Prefix,
  ) => createEnv({ server: { KEY: text }, client, clientPrefix, runtimeEnv });
  expectTypeOf(load({ APP_SIZE: port }, "APP_")).toEqualTypeOf<{
    readonly KEY: string;
    readonly APP_SIZE: number;
  }>();
});

test("runtimeEnvStrict lists every variable, and no other", () => {
  const config = {
    plugins: [on && ports],
    server: { KEY: text },
    shared: { DEV: text },
    client: { APP_URL: text },
    clientPrefix: "APP_",
  } as const;
  const all = { PORT: 80, KEY: undefined, DEV: true, APP_URL: "/" };
  expectTypeOf(createEnv({ ...config, runtimeEnvStrict: all })).toEqualTypeOf<{
    readonly PORT?: number;
    readonly KEY: string;
    readonly DEV: string;
    readonly APP_URL: string;
  }>();
  const { PORT, ...own } = all;
  // @ts-expect-error The variable of a plugin that may be there is missing.
  createEnv({ ...config, runtimeEnvStrict: own });
  const { APP_URL, ...others } = all;
  // @ts-expect-error The client's variable is missing.
  createEnv({ ...config, runtimeEnvStrict: others });
  // @ts-expect-error Nothing declares OLD.
  createEnv({ ...config, runtimeEnvStrict: { ...all, OLD: "" } });
  // @ts-expect-error A raw value is no object.
  createEnv({ ...config, runtimeEnvStrict: { ...all, PORT: [80] } });
  // @ts-expect-error A record of any names lists none of them.
  createEnv({ ...config, runtimeEnvStrict: runtimeEnv });
  // @ts-expect-error It may be absent, and nothing takes its place.
  createEnv({ ...config, runtimeEnvStrict: on ? all : undefined });
  // @ts-expect-error Only one of the two is read.
  createEnv({ ...config, runtimeEnvStrict: all, runtimeEnv });
  // @ts-expect-error It may be there, and then only one of the two is read.
  createEnv({ ...config, runtimeEnvStrict: on ? all : undefined, runtimeEnv });
});

test("a source of type any still counts as the one that is given", () => {
  const server = { PORT: port };
  const parsed = {} as any;
  expectTypeOf(createEnv({ server, runtimeEnv: parsed })).toEqualTypeOf<{
    readonly PORT: number;
  }>();
  expectTypeOf(createEnv({ server, runtimeEnvStrict: parsed })).toEqualTypeOf<{
    readonly PORT: number;
  }>();
});

test("a function that reads only runtimeEnv implements it", () => {
  const read = (config: { runtimeEnv: object }) => config.runtimeEnv as never;
  const contextual: CreateEnv = (config) => read(config);
  const annotated: CreateEnv = read;
  // @ts-expect-error `server` may be left out.
  const demanding: CreateEnv = (config: { server: object }) => config as never;
});

test("a loosely typed function that reads only runtimeEnv can be cast to it", () => {
  const load = (config: {
    readonly server?: StandardSchemaDictionary;
    readonly runtimeEnv: Record<string, string | undefined>;
  }): object => config;
  expectTypeOf(
    (load as CreateEnv)({ server: { PORT: port }, runtimeEnv }),
  ).toEqualTypeOf<{ readonly PORT: number }>();
});

test("only the run that has a misplaced variable is blamed", () => {
  const blamed = {} as Text & "A client variable must start with APP_";
  const client = on ? { THEME: blamed } : {};
  expectTypeOf(
    createEnv({ ...(on && { client }), clientPrefix: "APP_", runtimeEnv }),
  ).toEqualTypeOf<{ readonly THEME?: string }>();
});

test("a generic maker of validators keeps const literals, and gives no any", () => {
  const oneOf = {} as <const Word extends string>(
    words: readonly Word[],
  ) => StandardSchemaV1<string, Word>;
  const plainOneOf = {} as <Word extends string>(
    words: readonly Word[],
  ) => StandardSchemaV1<string, Word>;
  const json = {} as <Value>() => StandardSchemaV1<string, Value>;
  const env = createEnv({
    server: {
      A: oneOf(["on", "off"]),
      B: plainOneOf(["on", "off"] as const),
      C: json(),
    },
    runtimeEnv,
  });
  expectTypeOf(env).toEqualTypeOf<{
    readonly A: "on" | "off";
    readonly B: "on" | "off";
    readonly C: unknown;
  }>();
});

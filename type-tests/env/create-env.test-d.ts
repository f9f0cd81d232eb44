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
  expectTypeOf<Parameters<typeof createEnv<[], {}>>>().toEqualTypeOf<
    [
      {
        readonly plugins?: [];
        readonly server?: {};
        readonly runtimeEnv: Record<string, string | undefined>;
      },
    ]
  >();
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

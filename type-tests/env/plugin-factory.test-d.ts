import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  EnvPlugin,
  PluginFactory,
  StandardSchemaDictionary,
  StandardSchemaV1,
} from "type-anatomy";

type Text = StandardSchemaV1<string>;

declare const postgres: PluginFactory<
  { URL: Text },
  { pool: { SIZE: Text } },
  { ssl: { true: { CERT: Text }; false: {} } }
>;
declare const auth: PluginFactory<{}, {}, {}, "providers">;
declare const on: boolean;

test("gives the plugin for the options, with no `as const`", () => {
  expectTypeOf(postgres()).toEqualTypeOf<EnvPlugin<{ URL: Text }>>();
  expectTypeOf(postgres({})).toEqualTypeOf<EnvPlugin<{ URL: Text }>>();
  expectTypeOf(postgres(undefined)).toEqualTypeOf<EnvPlugin<{ URL: Text }>>();
  expectTypeOf(postgres({ pool: true, ssl: true }).schema).toEqualTypeOf<{
    URL: Text;
    SIZE: Text;
    CERT: Text;
  }>();
  expectTypeOf(postgres({ pool: on }).schema).toEqualTypeOf<{
    URL: Text;
    SIZE?: Text;
  }>();
  expectTypeOf(auth({ providers: ["github"] }).schema).toEqualTypeOf<{
    GITHUB_CLIENT_ID: Text;
    GITHUB_CLIENT_SECRET: Text;
  }>();
});

test("options that may be missing give optional keys", () => {
  expectTypeOf(postgres(on ? { pool: true } : undefined).schema).toEqualTypeOf<{
    URL: Text;
    SIZE?: Text;
  }>();
});

test("providers in a ternary keep their names", () => {
  expectTypeOf(
    auth({ providers: on ? ["x"] : ["x", "y"] }).schema,
  ).toEqualTypeOf<{
    X_CLIENT_ID: Text;
    X_CLIENT_SECRET: Text;
    Y_CLIENT_ID?: Text;
    Y_CLIENT_SECRET?: Text;
  }>();
  expectTypeOf(
    auth({ providers: on ? ["x"] : undefined }).schema,
  ).toEqualTypeOf<{ X_CLIENT_ID?: Text; X_CLIENT_SECRET?: Text }>();
});

test("a misspelt flag is an error, also beside a right one", () => {
  postgres({ pool: true, ssl: true });
  // @ts-expect-error The flag is `pool`.
  postgres({ pol: true });
  // @ts-expect-error The flag is `ssl`.
  postgres({ pool: true, sll: true });
  const options = { pool: true, sll: true };
  // @ts-expect-error A variable is checked as well as a literal.
  postgres(options);
  // @ts-expect-error A flag is a boolean.
  postgres({ pool: "yes" });
  // @ts-expect-error This plugin lists no providers.
  postgres({ providers: ["github"] });
});

test("the type that a refusal demands is its message", () => {
  postgres({ pool: true, sll: "This plugin has no such option" });
  type Strict = PluginFactory<{}, {}, {}, never, { region: string }>;
  const withNone: (this: "This plugin has a required option") => unknown =
    {} as Strict;
});

test("custom options are checked, and may be required", () => {
  const storage = {} as PluginFactory<
    {},
    { cdn: { CDN_URL: Text } },
    {},
    never,
    { region: string; tags?: string[]; name?: (id: number) => string }
  >;
  expectTypeOf(
    storage({ region: "eu", cdn: true, tags: ["a"] }).schema,
  ).toEqualTypeOf<{ CDN_URL: Text }>();
  expectTypeOf(
    storage({ region: "eu", cdn: true, name: (id) => id.toFixed() }).schema,
  ).toEqualTypeOf<{ CDN_URL: Text }>();
  // @ts-expect-error The region is required.
  storage();
  // @ts-expect-error Nor does `undefined` give it.
  storage(undefined);
  // @ts-expect-error Nor does another option.
  storage({ cdn: true });
  // @ts-expect-error The region is text.
  storage({ region: 1 });
});

test("custom options may narrow the providers", () => {
  const social = {} as PluginFactory<
    {},
    {},
    {},
    "providers",
    { providers?: ("github" | "google")[] }
  >;
  expectTypeOf(social({ providers: ["google"] }).schema).toEqualTypeOf<{
    GOOGLE_CLIENT_ID: Text;
    GOOGLE_CLIENT_SECRET: Text;
  }>();
  // @ts-expect-error GitLab is not on the list.
  social({ providers: ["gitlab"] });
});

test("works in generic code", () => {
  const wrap = <const Options extends { pool?: boolean }>(options: Options) =>
    postgres(options);
  expectTypeOf(wrap({ pool: true }).schema).toEqualTypeOf<{
    URL: Text;
    SIZE: Text;
  }>();
});

type Port = StandardSchemaV1<string, number>;

declare const port: Port;

test("the validators in `extend` are added, and win", () => {
  expectTypeOf(
    postgres({ pool: true, extend: { SIZE: port, MORE: port } }).schema,
  ).toEqualTypeOf<{ URL: Text; SIZE: Port; MORE: Port }>();
  interface More {
    MORE: Port;
  }
  expectTypeOf(
    postgres({ extend: {} as More, ssl: false, autoDiscover: false }).schema,
  ).toEqualTypeOf<{ URL: Text; MORE: Port }>();
  expectTypeOf(
    postgres({ extend: on ? ({} as More) : undefined }).schema,
  ).toEqualTypeOf<{ URL: Text; MORE?: Port }>();
});

test("an `extend` that varies gives optional keys", () => {
  const extend = { URL: port, MORE: port };
  interface Expected {
    URL: Text | Port;
    MORE?: Port;
  }
  expectTypeOf(
    postgres({ extend: on ? extend : undefined }).schema,
  ).toEqualTypeOf<Expected>();
  expectTypeOf(
    postgres({ ...(on && { extend }) }).schema,
  ).toEqualTypeOf<Expected>();
  expectTypeOf(
    postgres({ extend: on ? { A: port } : { B: port } }).schema,
  ).toEqualTypeOf<{ URL: Text; A?: Port; B?: Port }>();
});

test("the common options are checked", () => {
  postgres({ extend: { MORE: port }, autoDiscover: true });
  // @ts-expect-error A number is no validator.
  postgres({ extend: { MORE: 1 } });
  // @ts-expect-error A validator is no dictionary.
  postgres({ extend: port });
  // @ts-expect-error It is a boolean.
  postgres({ autoDiscover: "yes" });
  // @ts-expect-error The flag is `ssl`.
  postgres({ extend: { MORE: port }, sll: true });
});

test("a plugin's own option may have the name of a common one", () => {
  const flagged = {} as PluginFactory<{}, { extend: { MORE: Text } }>;
  expectTypeOf(flagged({ extend: true }).schema).toEqualTypeOf<{
    MORE: Text;
  }>();
  interface Custom {
    extend: { days: number };
    autoDiscover?: "docker";
  }
  const custom = {} as PluginFactory<{ URL: Text }, {}, {}, never, Custom>;
  const wrap = <const Options extends Custom>(options: Options) =>
    custom(options);
  expectTypeOf(
    wrap({ extend: { days: 1 }, autoDiscover: "docker" }).schema,
  ).toEqualTypeOf<{ URL: Text }>();
});

test("`extend` may be generic", () => {
  const part = <More extends StandardSchemaDictionary>(extend: More) =>
    postgres({ extend });
  const whole = <const Options extends { extend?: StandardSchemaDictionary }>(
    options: Options,
  ) => postgres(options);
  expectTypeOf(part({ URL: port }).schema).toEqualTypeOf<{ URL: Port }>();
  expectTypeOf(whole({ extend: { URL: port } }).schema).toEqualTypeOf<{
    URL: Port;
  }>();
});

test("a common option may be undefined", () => {
  const autoDiscover = on ? true : undefined;
  expectTypeOf(postgres({ autoDiscover }).schema).toEqualTypeOf<{
    URL: Text;
  }>();
});

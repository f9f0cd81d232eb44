import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  CreatePlugin,
  DefinePluginConfig,
  PluginFactory,
  StandardSchemaDictionary,
  StandardSchemaV1,
} from "type-anatomy";

type Text = StandardSchemaV1<string>;

declare const createPlugin: CreatePlugin;
declare const text: Text;

test("infers every part of the definition", () => {
  const plugin = createPlugin({
    id: "auth",
    name: "Auth",
    cli(options) {
      expectTypeOf(options).toEqualTypeOf<{
        mail?: boolean;
        jwt?: boolean;
        providers?: readonly string[];
        realm?: string;
      }>();
      return {};
    },
    sensitive: { KEY: true },
    base: { URL: text },
    when: { mail: { SMTP: text } },
    either: { jwt: { true: { KEY: text }, false: { STORE: text } } },
    oauthProviders: "providers",
    $options: {} as { realm?: string },
    hooks: () => ({ beforeValidation: (values) => values }),
    discover: async ({ realm = "" }) => ({
      URL: { value: realm, source: "options", confidence: 1 },
    }),
    runtimeSchema: ({ realm = "" }) => ({ [realm]: text }),
  });
  expectTypeOf(
    plugin({ mail: true, providers: ["x"], realm: "a" }).schema,
  ).toEqualTypeOf<{
    URL: Text;
    SMTP: Text;
    STORE: Text;
    X_CLIENT_ID: Text;
    X_CLIENT_SECRET: Text;
  }>();
});

test("a plugin with only a base has no options", () => {
  const plugin = createPlugin({ id: "a", name: "A", base: { URL: text } });
  expectTypeOf(plugin).toEqualTypeOf<PluginFactory<{ URL: Text }>>();
  plugin({});
  // @ts-expect-error There are no flags.
  plugin({ pool: true });
});

declare const on: boolean;

test("a part that may be absent has optional variables", () => {
  const always = { id: "a", name: "A", base: {} };
  const when = { hook: { HOOK: text } };
  const either = { ssl: { true: {}, false: { PLAIN: text } } };
  const hook = { hook: true } as const;
  interface Hook {
    HOOK?: Text;
  }
  expectTypeOf(
    createPlugin({ ...always, when: on ? when : undefined })(hook).schema,
  ).toEqualTypeOf<Hook>();
  expectTypeOf(
    createPlugin({ ...always, ...(on && { when }) })(hook).schema,
  ).toEqualTypeOf<Hook>();
  expectTypeOf(
    createPlugin({ ...always, when: { hook: on ? when.hook : undefined } })(
      hook,
    ).schema,
  ).toEqualTypeOf<Hook>();
  expectTypeOf(
    createPlugin({ ...always, either: on ? either : undefined })().schema,
  ).toEqualTypeOf<{ PLAIN?: Text }>();
  expectTypeOf(
    createPlugin({ ...always, either: { ssl: on ? either.ssl : undefined } })()
      .schema,
  ).toEqualTypeOf<{ PLAIN?: Text }>();
  expectTypeOf(
    createPlugin({ ...always, oauthProviders: on ? "logins" : undefined })({
      logins: ["x"],
    }).schema,
  ).toEqualTypeOf<{ X_CLIENT_ID?: Text; X_CLIENT_SECRET?: Text }>();
  expectTypeOf(
    createPlugin({ ...always, when: on ? when : undefined }),
  ).toEqualTypeOf<PluginFactory<{}, typeof when | undefined>>();
});

test("of two sets of flags, only what both have is certain", () => {
  const plugin = createPlugin({
    id: "a",
    name: "A",
    base: {},
    when: on
      ? { hook: { BOTH: text, ONE: text } }
      : { hook: { BOTH: text }, mail: { SMTP: text } },
  });
  expectTypeOf(plugin({ hook: true, mail: true }).schema).toEqualTypeOf<{
    BOTH: Text;
    ONE?: Text;
    SMTP?: Text;
  }>();
});

test("a part that is a type parameter is present", () => {
  const define = <When extends Record<string, StandardSchemaDictionary>>(
    when: When,
  ): PluginFactory<{}, When> =>
    createPlugin({ id: "a", name: "A", base: {}, when });
  expectTypeOf(define({ b: { B: text } })({ b: true }).schema).toEqualTypeOf<{
    B: Text;
  }>();
});

test("works in generic code", () => {
  const named = <Base extends StandardSchemaDictionary>(base: Base) =>
    createPlugin({ id: "a", name: "A", base });
  const forward = <
    Base extends StandardSchemaDictionary,
    When extends Record<string, StandardSchemaDictionary>,
  >(
    config: DefinePluginConfig<Base, When>,
  ) => createPlugin(config);
  expectTypeOf(named({ URL: text })().schema).toEqualTypeOf<{ URL: Text }>();
  expectTypeOf(
    forward({ id: "a", name: "A", base: {}, when: { b: { B: text } } })({
      b: true,
    }).schema,
  ).toEqualTypeOf<{ B: Text }>();
});

test("rejects a wrong definition", () => {
  const names = { id: "a", name: "A" };
  createPlugin({ ...names, base: { URL: text }, sensitive: { URL: true } });
  // @ts-expect-error There is no base.
  createPlugin(names);
  // @ts-expect-error A string is no validator.
  createPlugin({ ...names, base: { URL: "string" } });
  // @ts-expect-error A flag holds a dictionary, not a validator.
  createPlugin({ ...names, base: {}, when: { pool: text } });
  // @ts-expect-error The false side is missing.
  createPlugin({ ...names, base: {}, either: { ssl: { true: {} } } });
  // @ts-expect-error There is no variable URI.
  createPlugin({ ...names, base: { URL: text }, sensitive: { URI: true } });
});

test("a part that is written as undefined is not there", () => {
  const plugin = createPlugin({
    id: "a",
    name: "A",
    base: {},
    when: { pool: { POOL: text } },
    either: undefined,
    oauthProviders: undefined,
  });
  expectTypeOf(plugin({ pool: true }).schema).toEqualTypeOf<{ POOL: Text }>();
});

test("takes the other shape of each function", () => {
  const plugin = createPlugin({
    id: "a",
    name: "A",
    discover: (options) => async () => {
      expectTypeOf(options).toEqualTypeOf<{ pool?: boolean }>();
      return { URL: [{ value: "", source: "", confidence: 1 }] };
    },
    runtimeSchema({ pool }, schema) {
      expectTypeOf(schema.URL).toEqualTypeOf<StandardSchemaV1 | undefined>();
      if (pool) schema.URL = text;
    },
    dynamicSchema: ({ pool }) => ({ [String(pool)]: text }),
    autoDiscover: ({ pool }) => !pool,
    hooks: () => ({
      beforeValidation: (values: Record<string, unknown>) => values,
    }),
    base: { URL: text },
    when: { pool: { SIZE: text } },
  });
  expectTypeOf(plugin).toEqualTypeOf<
    PluginFactory<{ URL: Text }, { pool: { SIZE: Text } }>
  >();
});

test("rejects a function whose result fits neither shape", () => {
  const always = { id: "a", name: "A", base: {} };
  createPlugin({ ...always, discover: () => async () => ({}) });
  // @ts-expect-error A result says where it was found.
  createPlugin({ ...always, discover: () => async () => ({ A: "value" }) });
  createPlugin({ ...always, runtimeSchema: () => ({ A: text }) });
  // @ts-expect-error A string is no validator.
  createPlugin({ ...always, runtimeSchema: () => ({ A: "string" }) });
});

test("a function that knows one shape of each implements it", () => {
  const implemented: CreatePlugin = (config) => {
    const options = {} as never;
    const found: Promise<object> | undefined = config.discover?.(options);
    const added: object | undefined = config.runtimeSchema?.(options);
    const automatic: boolean | undefined = config.autoDiscover;
    // @ts-expect-error The prefix may be left out.
    const prefix: string = config.prefix;
    return options;
  };
});

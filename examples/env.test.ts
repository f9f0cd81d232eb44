import { setImmediate } from "node:timers/promises";
import { type } from "arktype";
import { expectTypeOf } from "expect-type";
import type { EnvPlugin, StandardSchemaV1 } from "type-anatomy";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { createEnv } from "./env/create-env.js";
import { createPlugin } from "./env/create-plugin.js";

const postgres = createPlugin({
  id: "postgres",
  name: "PostgreSQL",
  sensitive: { DATABASE_URL: true },
  base: { DATABASE_URL: z.url(), PORT: z.string() },
  when: { pool: { POOL_SIZE: z.coerce.number().default(10) } },
  either: {
    ssl: {
      true: { CERTIFICATE: z.string() },
      false: { INSECURE: z.stringbool() },
    },
  },
});

const web = {
  id: "web",
  name: "Web",
  schema: { PORT: v.pipe(v.string(), v.transform(Number)) },
} satisfies EnvPlugin;

const runtimeEnv = {
  DATABASE_URL: "postgres://localhost/app",
  PORT: "8080",
  INSECURE: "true",
  CERTIFICATE: "ca.pem",
  HOSTS: "a,b",
};

test("four kinds of validator give the values that the types promise", () => {
  const list: StandardSchemaV1<string, string[]> = {
    "~standard": {
      version: 1,
      vendor: "test",
      validate: (value) => ({ value: String(value).split(",") }),
    },
  };
  const env = createEnv({
    plugins: [postgres({ pool: true, ssl: true }), web],
    server: {
      HOSTS: list,
      CERTIFICATE: type("string").pipe((text) => text.length),
    },
    runtimeEnv,
  });
  expect(env).toStrictEqual({
    DATABASE_URL: "postgres://localhost/app",
    PORT: 8080,
    POOL_SIZE: 10,
    CERTIFICATE: 6,
    HOSTS: ["a", "b"],
  } satisfies typeof env);
  expectTypeOf(env.PORT).toEqualTypeOf<number>();
  expect(Object.isFrozen(env)).toBe(true);
});

test("the order of the plugins decides a shared key", () => {
  const env = createEnv({ plugins: [web, postgres()], runtimeEnv });
  expect(env).toStrictEqual({
    DATABASE_URL: "postgres://localhost/app",
    PORT: "8080",
    INSECURE: true,
  } satisfies typeof env);
  expectTypeOf(env.PORT).toEqualTypeOf<string>();
});

test.each([true, false])(
  "what depends on a boolean (%s) is typed for both",
  (on) => {
    const env = createEnv({
      plugins: [postgres({ pool: on }), ...(on ? [web] : [])],
      runtimeEnv,
    });
    expectTypeOf(env.PORT).toEqualTypeOf<string | number>();
    expectTypeOf(env.POOL_SIZE).toEqualTypeOf<number | undefined>();
    expect(env.PORT).toBe(on ? 8080 : "8080");
    expect("POOL_SIZE" in env).toBe(on);
  },
);

test("providers add credentials, and the functions get the options", async () => {
  const auth = createPlugin({
    id: "auth",
    name: "Auth",
    base: {},
    oauthProviders: "providers",
    $options: {} as { realm: string },
    cli: ({ realm }) => ({ helpText: `Sign in to ${realm}.` }),
    discover: ({ realm }) =>
      Promise.resolve({
        REALM: { value: realm, source: "options", confidence: 1 },
      }),
    runtimeSchema: ({ realm }) => ({ [`${realm}_URL`]: z.url() }),
  });
  const plugin = auth({ realm: "STAFF", providers: ["azure-ad"] });
  expectTypeOf<keyof typeof plugin.schema>().toEqualTypeOf<
    "AZURE_AD_CLIENT_ID" | "AZURE_AD_CLIENT_SECRET"
  >();
  expect(Object.keys(plugin.schema)).toEqual([
    "STAFF_URL",
    "AZURE_AD_CLIENT_ID",
    "AZURE_AD_CLIENT_SECRET",
  ]);
  expect(plugin.cli).toEqual({ helpText: "Sign in to STAFF." });
  expect(await plugin.discover?.()).toMatchObject({
    REALM: { value: "STAFF" },
  });
  expect(() => createEnv({ plugins: [plugin], runtimeEnv: {} })).toThrow(
    "AZURE_AD_CLIENT_SECRET: Required",
  );
});

test("dynamicSchema may check a credential, which stays required text", () => {
  const auth = createPlugin({
    id: "auth",
    name: "Auth",
    base: {},
    oauthProviders: "providers",
    dynamicSchema: () => ({
      WIKI_CLIENT_ID: z.string().trim().min(3, "Too short"),
      WIKI_CLIENT_SECRET: z.string().optional(),
    }),
  });
  const plugins = [auth({ providers: ["wiki"] })] as const;
  const runtimeEnv = { WIKI_CLIENT_ID: " abc ", WIKI_CLIENT_SECRET: "s" };
  expect(createEnv({ plugins, runtimeEnv })).toStrictEqual({
    WIKI_CLIENT_ID: "abc",
    WIKI_CLIENT_SECRET: "s",
  });
  expect(() =>
    createEnv({ plugins, runtimeEnv: { WIKI_CLIENT_ID: "a" } }),
  ).toThrow("WIKI_CLIENT_ID: Too short\nWIKI_CLIENT_SECRET: Required");
});

test("hooks run before and after validation, and on failure", () => {
  const afterValidation = vi.fn();
  const onValidationError = vi.fn();
  const aliased = createPlugin({
    id: "aliased",
    name: "Aliased",
    base: { PORT: z.coerce.number("Not a number") },
    hooks: () => ({
      beforeValidation: (values) => ({ PORT: values.HTTP_PORT }),
      afterValidation,
      onValidationError,
    }),
  });

  createEnv({ plugins: [aliased()], runtimeEnv: { HTTP_PORT: "80" } });
  expect(() => createEnv({ plugins: [aliased()], runtimeEnv: {} })).toThrow(
    "PORT: Not a number",
  );
  expect(afterValidation.mock.calls).toEqual([[{ PORT: 80 }]]);
  expect(onValidationError.mock.calls).toEqual([
    [[{ message: "Not a number", path: ["PORT"] }]],
  ]);
});

test("an async validator is refused by name", () => {
  const server = { PORT: z.string().refine(() => Promise.resolve(true)) };
  expect(() => createEnv({ server, runtimeEnv })).toThrow(
    "The validator of PORT returned a promise: either it is async, or it threw.",
  );
});

test("a transform that throws is the cause, and no unhandled rejection", async () => {
  const server = {
    PORT: z.string().transform((): number => {
      throw new RangeError("No port");
    }),
  };
  const unhandled = vi.fn();
  process.on("unhandledRejection", unhandled);
  let cause: unknown;
  try {
    createEnv({ server, runtimeEnv });
  } catch (error) {
    ({ cause } = error as Error);
  }
  await setImmediate();
  process.off("unhandledRejection", unhandled);
  expect(unhandled).not.toHaveBeenCalled();
  await expect(cause).rejects.toThrow("No port");
});

test("an empty list of issues is a failure", () => {
  const silent: StandardSchemaV1 = {
    "~standard": {
      version: 1,
      vendor: "test",
      validate: () => ({ issues: [] }),
    },
  };
  expect(() => createEnv({ server: { PORT: silent }, runtimeEnv })).toThrow(
    "PORT: Invalid",
  );
});

test("numbers and booleans reach their validators, and the hooks see text", () => {
  const beforeValidation = vi.fn(() => ({
    MODE: "test",
    SSR: "hooked",
    DEV: undefined,
  }));
  const env = createEnv({
    plugins: [{ id: "a", name: "A", schema: {}, hooks: { beforeValidation } }],
    server: {
      DEV: z.boolean(),
      SSR: z.string(),
      PORT: z.number(),
      MODE: z.string(),
    },
    runtimeEnv: { DEV: false, SSR: true, PORT: 0, MODE: "development" },
  });
  expect(env).toStrictEqual({
    DEV: false,
    SSR: "hooked",
    PORT: 0,
    MODE: "test",
  } satisfies typeof env);
  expect(beforeValidation.mock.calls).toEqual([[{ MODE: "development" }]]);
});

test("a hook may give a value that is not text, which passes the next by", () => {
  const parse = (values: Record<string, unknown>) => ({
    PORT: Number(values.PORT),
  });
  const next = vi.fn((values: Record<string, string | undefined>) => values);
  const plugin = { id: "a", name: "A", schema: {} };
  const env = createEnv({
    plugins: [
      { ...plugin, hooks: { beforeValidation: parse } },
      { ...plugin, hooks: { beforeValidation: next } },
    ],
    server: { PORT: z.number() },
    runtimeEnv,
  });
  expect(env.PORT).toBe(8080);
  expect(next.mock.calls).toEqual([[{}]]);
});

test("an empty string counts as unset only on request", () => {
  const onValidationError = vi.fn();
  const config = {
    server: { HOST: z.string().min(1, "Empty").default("localhost") },
    runtimeEnv: { HOST: "" },
    onValidationError,
  };
  expect(createEnv({ ...config, emptyStringAsUndefined: true }).HOST).toBe(
    "localhost",
  );
  expect(() => createEnv(config)).toThrow("HOST: Empty");
  expect(onValidationError.mock.calls).toEqual([
    [[{ message: "Empty", path: ["HOST"] }]],
  ]);
});

const own: { secure?: boolean } = {};

const queue = createPlugin({
  id: "queue",
  name: "Queue",
  base: { QUEUE_URL: z.url(), RETRIES: z.string() },
  $options: own,
  dynamicSchema: () => ({ QUEUE_URL: z.never(), SPARE: z.string().optional() }),
  runtimeSchema({ secure }, schema) {
    if (!secure) return;
    schema.QUEUE_URL = z.url({ protocol: /^amqps$/, error: "Not secure" });
    delete schema.SPARE;
  },
  discover:
    ({ secure }) =>
    () =>
      Promise.resolve({
        QUEUE_URL: { value: String(secure), source: "test", confidence: 1 },
      }),
  autoDiscover: ({ secure }) => !secure,
});

const queueEnv = { QUEUE_URL: "amqp://localhost", RETRIES: "3" };

test("runtimeSchema may change the dictionary of one plugin in place", () => {
  const secure = queue({ secure: true });
  expect(Object.keys(secure.schema)).toEqual(["QUEUE_URL", "RETRIES"]);
  expect(() => createEnv({ plugins: [secure], runtimeEnv: queueEnv })).toThrow(
    "QUEUE_URL: Not secure",
  );
  expect(createEnv({ plugins: [queue()], runtimeEnv: queueEnv })).toStrictEqual(
    { ...queueEnv, SPARE: undefined },
  );
});

test("extend adds validators, which win even over runtimeSchema", () => {
  const extend = { QUEUE_URL: z.url(), RETRIES: z.coerce.number() };
  const env = createEnv({
    plugins: [queue({ secure: true, extend })],
    runtimeEnv: queueEnv,
  });
  expect(env).toStrictEqual({ ...queueEnv, RETRIES: 3 } satisfies typeof env);
});

test("a plugin's own option named extend adds no validator", () => {
  const session = createPlugin({
    id: "session",
    name: "Session",
    base: {},
    $options: {} as { extend: { days: number } },
  });
  expect(session({ extend: { days: 7 } }).schema).toEqual({});
});

test("discover may return a function, and the caller has the last word on it", async () => {
  expect(await queue({ secure: true }).discover?.()).toMatchObject({
    QUEUE_URL: { value: "true" },
  });
  expect(queue().autoDiscover).toBe(true);
  expect(queue({ secure: true }).autoDiscover).toBe(false);
  expect(queue({ autoDiscover: false }).autoDiscover).toBe(false);
});

test("discovery is on unless the definition or the caller turns it off", () => {
  const definition = { id: "a", name: "A", base: {} };
  const off = createPlugin({ ...definition, autoDiscover: false });
  expect(createPlugin(definition)().autoDiscover).toBe(true);
  expect(off().autoDiscover).toBe(false);
});

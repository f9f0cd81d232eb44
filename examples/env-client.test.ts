import { expectTypeOf } from "expect-type";
import type { StandardSchemaDictionary } from "type-anatomy";
import { afterEach, expect, test, vi } from "vitest";
import { z } from "zod";
import { createEnv } from "./env/create-env.js";

const maps = {
  id: "maps",
  name: "Maps",
  schema: { MAPS_SECRET: z.string(), APP_MAPS_ID: z.string() },
};

const config = {
  plugins: [maps],
  server: { TOKEN: z.string() },
  shared: { MODE: z.enum(["live", "test"]) },
  client: { APP_SIZE: z.coerce.number() },
  clientPrefix: "APP_",
} as const;

const visible = { MODE: "test", APP_SIZE: "3", APP_MAPS_ID: "m" };
const all = { ...visible, TOKEN: "t", MAPS_SECRET: "s" };

afterEach(() => {
  vi.unstubAllGlobals();
});

test("a server gets every variable", () => {
  const env = createEnv({ ...config, runtimeEnvStrict: all });
  expect(env).toStrictEqual({
    ...all,
    MODE: "test",
    APP_SIZE: 3,
  } satisfies typeof env);
  expectTypeOf(env.APP_SIZE).toEqualTypeOf<number>();
});

test.each([
  ["lacks", visible],
  ["has", all],
])("a client that %s the secrets cannot read them", (_, runtimeEnv) => {
  const onInvalidAccess = vi.fn();
  const env = createEnv({
    ...config,
    runtimeEnv,
    isServer: false,
    onInvalidAccess,
  });
  expect({ ...env }).toStrictEqual({ ...visible, APP_SIZE: 3 });
  expect(() => env.TOKEN).toThrow("TOKEN is a server variable");
  expect(() => env.MAPS_SECRET).toThrow("MAPS_SECRET is a server variable");
  expect(onInvalidAccess.mock.calls).toEqual([["TOKEN"], ["MAPS_SECRET"]]);
});

test("a browser is a client, unless the program names none", () => {
  vi.stubGlobal("window", {});
  expect(() => createEnv({ ...config, runtimeEnv: all }).TOKEN).toThrow(
    "TOKEN is a server variable",
  );
  expect(createEnv({ server: config.server, runtimeEnv: all }).TOKEN).toBe("t");
});

test("the empty prefix makes no server variable public", () => {
  const env = createEnv({
    ...config,
    clientPrefix: "",
    runtimeEnv: all,
    isServer: false,
  });
  expect(Object.keys(env)).toEqual(["MODE", "APP_SIZE"]);
});

test("names that the types cannot see are checked at run time", () => {
  const client: StandardSchemaDictionary = { THEME: z.string() };
  const server: StandardSchemaDictionary = { APP_KEY: z.string() };
  expect(() =>
    createEnv({ client, server, clientPrefix: "APP_", runtimeEnv: {} }),
  ).toThrow(
    "THEME: A client variable must start with APP_\n" +
      "APP_KEY: A server variable must not start with APP_",
  );
});

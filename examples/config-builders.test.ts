import { expectTypeOf } from "expect-type";
import { afterEach, expect, test, vi } from "vitest";
import { defineConfig, t } from "./config-builders.js";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test("each builder gives a value of its type", () => {
  const env = {
    PORT: "80",
    DEBUG: "false",
    HOSTS: "a; b",
    LIMITS: '{"max":1}',
    SITE: "https://example.com",
    ADMIN: "root@example.com",
    LEVEL: "info",
  };
  const values = defineConfig({
    sources: { env },
    schema: {
      NAME: t.string(),
      PORT: t.number().default(3000),
      DEBUG: t.boolean().required(),
      HOSTS: t.array().required().separator(";"),
      LIMITS: t.json(),
      SITE: t
        .url()
        .required()
        .transform((text) => new URL(text).host),
      ADMIN: t.email(),
      LEVEL: t.enum(["debug", "info"]).default("debug"),
    },
  }).toObject();

  expectTypeOf(values).toEqualTypeOf<{
    NAME: string | undefined;
    PORT: number;
    DEBUG: boolean;
    HOSTS: string[];
    LIMITS: unknown;
    SITE: string;
    ADMIN: string | undefined;
    LEVEL: "debug" | "info";
  }>();
  expect(values).toStrictEqual({
    NAME: undefined,
    PORT: 80,
    DEBUG: false,
    HOSTS: ["a", "b"],
    LIMITS: { max: 1 },
    SITE: "example.com",
    ADMIN: "root@example.com",
    LEVEL: "info",
  } satisfies typeof values);
});

test("a default goes through the later steps only", () => {
  const length = (text: string): number => text.length;
  const values = defineConfig({
    sources: { env: {} },
    schema: {
      BEFORE: t.string().default("abc").transform(length),
      AFTER: t.string().transform(length).default(7),
      NEITHER: t.string().transform(length),
    },
  }).toObject();

  expectTypeOf(values).toEqualTypeOf<{
    BEFORE: number;
    AFTER: number;
    NEITHER: number | undefined;
  }>();
  expect(values).toStrictEqual({ BEFORE: 3, AFTER: 7, NEITHER: undefined });
});

test("reads the environment unless from names another source", () => {
  vi.stubEnv("EXAMPLE_HOST", "from env");
  const text = t.string();
  const config = defineConfig({
    sources: { file: { EXAMPLE_HOST: "unused", TOKEN: "from file" } },
    schema: { TOKEN: text.from("file"), EXAMPLE_HOST: text },
  });
  expect([config.EXAMPLE_HOST, config.TOKEN]).toEqual([
    "from env",
    "from file",
  ]);
});

test("reports every fault, by name", () => {
  const env = {
    B: " ",
    C: "yes",
    D: "{secret",
    E: "x",
    F: "x",
    G: "x",
    H: "80",
    I: true,
  };
  const schema = {
    A: t.string().required(),
    B: t.number(),
    C: t.boolean(),
    D: t.json(),
    E: t.url(),
    F: t.email(),
    G: t.enum(["a", "b"]),
    H: t.number().validate((port) => port > 1023 || "is a system port"),
    I: t.number(),
  };
  expect(() => defineConfig({ sources: { env }, schema })).toThrow(
    new Error(
      [
        "A is required",
        "B is not a number",
        "C is not true or false",
        "D is not JSON",
        "E is not a URL",
        "F is not an email address",
        "G is not one of a, b",
        "H is a system port",
        "I has the wrong type",
      ].join("\n"),
    ),
  );
});

test("print masks sensitive values, and validate reads again", () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  const env = { PORT: "80", TOKEN: "secret" };
  const config = defineConfig({
    sources: { env },
    schema: { PORT: t.number(), TOKEN: t.string().sensitive() },
  });

  config.print();
  expect(log.mock.calls).toEqual([
    ["PORT =", 80],
    ["TOKEN =", "********"],
  ]);

  expect(config.validate).not.toThrow();
  env.PORT = "eighty";
  expect(config.validate).toThrow("PORT is not a number");
});

test.each([true, false])("a source that is absent has no values (%s)", (on) => {
  const config = defineConfig({
    sources: on ? { vault: { TOKEN: "secret" } } : undefined,
    schema: { TOKEN: t.string().from("vault").default("none") },
  });
  expect(config.TOKEN).toBe(on ? "secret" : "none");
});

test("a source may hold parsed values, which go through the same steps", () => {
  const env = { PORT: 80, DEBUG: false, HOSTS: ["a"], LIMITS: { max: 1 } };
  const values = defineConfig({
    sources: { env },
    schema: {
      PORT: t.number().transform((port) => port + 1),
      DEBUG: t.boolean().default(true),
      HOSTS: t.array(),
      LIMITS: t.json(),
    },
  }).toObject();
  expect(values).toStrictEqual({ ...env, PORT: 81 } satisfies typeof values);
});

test.each([
  [t.string(), 1],
  [t.number(), NaN],
  [t.boolean(), 0],
  [t.array(), [1]],
  [t.enum(["1"]), 1],
  [t.url(), null],
])("a parsed value of another type is a fault (%#)", (A, raw) => {
  expect(() =>
    defineConfig({ sources: { env: { A: raw } }, schema: { A } }),
  ).toThrow("A has the wrong type");
});

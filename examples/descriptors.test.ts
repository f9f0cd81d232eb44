import { expectTypeOf } from "expect-type";
import type {
  EnvDescriptor,
  InferEnv,
  MergeDescriptors,
} from "type-anatomy/config";
import { afterEach, expect, test, vi } from "vitest";
import {
  checkEnv,
  EnvError,
  mask,
  validateEnv,
} from "./descriptors/validate-env.js";

afterEach(() => {
  vi.unstubAllEnvs();
});

test("each descriptor gives the value that its type promises", () => {
  const env = validateEnv(
    {
      URL: { type: "url" },
      ADMIN: { type: "email", required: false },
      PORT: { type: "port", default: 3000, validate: (port) => port > 1023 },
      RETRIES: { type: "number", default: "3", min: 0 },
      DEBUG: { type: "boolean" },
      SINCE: { type: "date" },
      FLAGS: { type: "json" },
      LEVEL: { enum: ["info", "debug"], default: "info" },
      HOSTS: { transform: (raw) => raw.split(",") },
    },
    {
      URL: "https://example.com",
      DEBUG: "false",
      SINCE: "2020-01-01",
      FLAGS: "[1]",
      HOSTS: "a,b",
    },
  );
  expect(env).toStrictEqual({
    URL: "https://example.com",
    ADMIN: undefined,
    PORT: 3000,
    RETRIES: 3,
    DEBUG: false,
    SINCE: new Date("2020-01-01"),
    FLAGS: [1],
    LEVEL: "info",
    HOSTS: ["a", "b"],
  } satisfies typeof env);
  expectTypeOf(env.RETRIES).toEqualTypeOf<number>();
  expectTypeOf(env.ADMIN).toEqualTypeOf<string | undefined>();
});

test.each<[EnvDescriptor<"wide">, string | undefined, string]>([
  [{}, undefined, "is required"],
  [{ default: undefined }, undefined, "is required"],
  [{ type: "number" }, " ", "must be a number"],
  [{ type: "port" }, "70000", "must be a port"],
  [{ type: "number", min: 2 }, "1", "must be at least 2"],
  [{ type: "number", max: 2 }, "3", "must be at most 2"],
  [{ type: "boolean" }, "yes", "must be true or false"],
  [{ type: "date" }, "soon", "must be a date"],
  [{ type: "json" }, "{", "must be JSON"],
  [{ type: "url" }, "example.com", "must be a URL"],
  [{ type: "email" }, "example.com", "must be an email address"],
  [{ type: "regex", pattern: /^a/ }, "b", "must match /^a/"],
  [{ pattern: "^a" }, "b", "must match ^a"],
  [{ type: "port", enum: [80, 443] }, "81", "must be one of 80, 443"],
  [{ minLength: 2 }, "a", "is too short"],
  [{ maxLength: 2 }, "abc", "is too long"],
  [{ type: "enum", values: ["a", "b"] }, "c", "must be one of a, b"],
  [{ validate: () => false }, "a", "is not valid"],
  [{ validate: () => "is taken" }, "a", "is taken"],
])("%j refuses %j", (descriptor, raw, message) => {
  expect(() => validateEnv({ KEY: descriptor }, { KEY: raw })).toThrow(
    `KEY ${message}`,
  );
});

test("a failed check has the errors and the values that passed", () => {
  const check = checkEnv(
    { HOST: {}, PORT: { type: "port" } },
    { HOST: "a", PORT: "x" },
  );
  expect(check).toStrictEqual({
    valid: false,
    values: { HOST: "a" },
    errors: [{ variable: "PORT", message: "must be a number" }],
  } satisfies typeof check);
});

test("merged sets are read and masked as their types say", () => {
  const shared = {
    HOST: {},
    PIN: {},
    TOKEN: { sensitive: true, required: false },
  } as const;
  const own = { PIN: { type: "number", sensitive: true } } as const;
  const merged: MergeDescriptors<[typeof shared, typeof own]> = {
    ...shared,
    ...own,
  };

  const env: InferEnv<typeof merged> = validateEnv(merged, {
    HOST: "a",
    PIN: "1234",
  });
  const masked = mask(merged, env);
  expect(env.PIN).toBe(1234);
  expect(masked).toStrictEqual({ HOST: "a", PIN: "***", TOKEN: undefined });
  expectTypeOf(masked).toEqualTypeOf<{
    HOST: string;
    PIN: string;
    TOKEN: string | undefined;
  }>();
});

test("an enum gives the member that the text spells", () => {
  const env = validateEnv(
    {
      BITS: { type: "number", enum: [128, 256], default: "128" },
      RETRIES: { type: "enum", values: [0, 1] },
      WORKERS: { enum: ["auto", 4] },
      LEVEL: { enum: ["1"] },
    },
    { RETRIES: "0", WORKERS: "4", LEVEL: "1" },
  );
  expect(env).toStrictEqual({
    BITS: 128,
    RETRIES: 0,
    WORKERS: 4,
    LEVEL: "1",
  } satisfies typeof env);
});

test("a pattern may be text, and a validate that says nothing accepts", () => {
  const validate = (slug: string) =>
    slug === "admin" ? "is taken" : undefined;
  expect(
    validateEnv({ SLUG: { pattern: "^[a-z]+$", validate } }, { SLUG: "docs" }),
  ).toStrictEqual({ SLUG: "docs" });
});

test("with no source it reads the environment, and throws every fault", () => {
  vi.stubEnv("EXAMPLE_PORT", "80");
  expect(validateEnv({ EXAMPLE_PORT: { type: "port" } }).EXAMPLE_PORT).toBe(80);

  const errors = [
    { variable: "A", message: "is required" },
    { variable: "B", message: "is required" },
  ];
  expect(() => validateEnv({ A: {}, B: {} }, {})).toThrow(new EnvError(errors));
});

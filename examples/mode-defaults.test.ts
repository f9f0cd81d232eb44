import { type } from "arktype";
import { expectTypeOf } from "expect-type";
import type { StandardSchemaV1 } from "type-anatomy";
import * as v from "valibot";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { resolveEnv } from "./mode-defaults.js";

const schemas = {
  Zod: z.object({
    NODE_ENV: z
      .enum(["development", "test", "production"])
      .default("development"),
    PORT: z.string().transform(Number),
    HOST: z.string().default("0.0.0.0"),
  }),
  Valibot: v.object({
    NODE_ENV: v.optional(
      v.picklist(["development", "test", "production"]),
      "development",
    ),
    PORT: v.pipe(v.string(), v.transform(Number)),
    HOST: v.optional(v.string(), "0.0.0.0"),
  }),
  ArkType: type({
    NODE_ENV: "'development' | 'test' | 'production' = 'development'",
    PORT: "string.integer.parse",
    HOST: "string = '0.0.0.0'",
  }),
};

describe.each(Object.entries(schemas))("%s", (_name, schema) => {
  const resolve = (env: Record<string, string | undefined>) =>
    resolveEnv({
      schema,
      discriminator: "NODE_ENV",
      defaults: {
        production: { PORT: "80" },
        development: { PORT: "3000", HOST: "localhost" },
      },
      env,
    });

  test("a mode's default goes through validation, beside the schema's", () => {
    const env = resolve({ NODE_ENV: "production" });
    expect(env).toEqual({ NODE_ENV: "production", PORT: 80, HOST: "0.0.0.0" });
    expectTypeOf(env.PORT).toEqualTypeOf<number>();
  });

  test("the schema may choose the mode, whose defaults win over its own", () => {
    expect(resolve({ PORT: undefined })).toEqual({
      NODE_ENV: "development",
      PORT: 3000,
      HOST: "localhost",
    });
  });

  test("the environment wins over both", () => {
    expect(resolve({ PORT: "1", HOST: "a" })).toMatchObject({
      PORT: 1,
      HOST: "a",
    });
  });

  test("a mode does not borrow the defaults of another", () => {
    expect(() => resolve({ NODE_ENV: "test" })).toThrow(/^PORT: /);
  });

  test("an unknown mode is refused", () => {
    expect(() => resolve({ NODE_ENV: "staging" })).toThrow(/NODE_ENV: /);
  });
});

test("a schema that throws is not taken for an async one alone", async () => {
  const schema = schemas.Zod.transform((values): typeof values => {
    throw new RangeError(`No ${values.HOST}`);
  });
  const env = { PORT: "1", DEV: true };
  const failure = await Promise.resolve()
    .then(() =>
      resolveEnv({ schema, discriminator: "NODE_ENV", defaults: {}, env }),
    )
    .then(
      () => undefined,
      (error: unknown) => error as Error,
    );
  expect(failure?.message).toBe(
    "The schema returned a promise: either it is async, or it threw.",
  );
  await expect(failure?.cause).rejects.toThrow("No 0.0.0.0");
});

test("an empty list of issues is a failure, with a message", () => {
  const schema: StandardSchemaV1<{ NODE_ENV: string }> = {
    "~standard": {
      version: 1,
      vendor: "test",
      validate: () => ({ issues: [] }),
    },
  };
  expect(() =>
    resolveEnv({ schema, discriminator: "NODE_ENV", defaults: {}, env: {} }),
  ).toThrow("Invalid");
});

test("NODE_ENV and the environment go without saying", () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("NODE_ENV", "production");
  vi.stubEnv("PORT", undefined);
  const env = resolveEnv({
    schema: schemas.Zod,
    defaults: { production: { PORT: "80" } },
  });
  expectTypeOf(env.PORT).toEqualTypeOf<number>();
  expect(env.PORT).toBe(80);
});

test("any other discriminator is always named", () => {
  const options = {
    schema: z.object({ STAGE: z.enum(["live"]) }),
    defaults: {},
    env: { STAGE: "live" },
  };
  const sometimes: { discriminator?: "STAGE" } = { discriminator: "STAGE" };
  expect(resolveEnv({ ...options, discriminator: "STAGE" }).STAGE).toBe("live");
  // @ts-expect-error Were it absent, the mode would be read from NODE_ENV.
  resolveEnv({ ...options, ...sometimes });
});

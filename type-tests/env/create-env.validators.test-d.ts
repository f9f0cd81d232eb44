import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { CreateEnv, CreatePlugin, StandardSchemaV1 } from "type-anatomy";
import * as v from "valibot";
import { z } from "zod";

declare const createEnv: CreateEnv;
declare const createPlugin: CreatePlugin;
declare const runtimeEnv: Record<string, string | undefined>;

const zodPlugin = createPlugin({
  id: "zod",
  name: "Zod",
  base: {
    URL: z.url(),
    PORT: z.coerce.number().default(80),
    NAME: z.string().optional(),
  },
  when: { modes: { MODE: z.enum(["a", "b"]) } },
});

const valibotPlugin = createPlugin({
  id: "valibot",
  name: "Valibot",
  base: {
    URL: v.pipe(
      v.string(),
      v.transform((text) => text.split("/")),
    ),
    LEVEL: v.optional(v.picklist(["info", "debug"]), "info"),
  },
});

const flag: StandardSchemaV1<string, boolean> = {
  "~standard": {
    version: 1,
    vendor: "test",
    validate: (value) => ({ value: value === "true" }),
  },
};

test("Zod", () => {
  expectTypeOf(
    createEnv({ plugins: [zodPlugin({ modes: true })], runtimeEnv }),
  ).toEqualTypeOf<{
    readonly URL: string;
    readonly PORT: number;
    readonly NAME: string | undefined;
    readonly MODE: "a" | "b";
  }>();
});

test("Valibot", () => {
  expectTypeOf(
    createEnv({ plugins: [valibotPlugin()], runtimeEnv }),
  ).toEqualTypeOf<{
    readonly URL: string[];
    readonly LEVEL: "info" | "debug";
  }>();
});

test("Zod, Valibot and a validator of our own, mixed", () => {
  expectTypeOf(
    createEnv({
      plugins: [zodPlugin(), valibotPlugin()],
      server: { NAME: flag, PORT: v.string() },
      runtimeEnv,
    }),
  ).toEqualTypeOf<{
    readonly URL: string[];
    readonly PORT: string;
    readonly NAME: boolean;
    readonly LEVEL: "info" | "debug";
  }>();
});

test("the server is a dictionary, not an object schema", () => {
  const schema = z.object({ HOST: z.string() });
  expectTypeOf(createEnv({ server: schema.shape, runtimeEnv })).toEqualTypeOf<{
    readonly HOST: string;
  }>();
  // @ts-expect-error The properties of an object schema are no validators.
  createEnv({ server: schema, runtimeEnv });
});

import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import { type } from "arktype";
import type { CreateEnv, CreatePlugin } from "type-anatomy";
import * as v from "valibot";
import { z } from "zod";

declare const createEnv: CreateEnv;
declare const createPlugin: CreatePlugin;
declare const runtimeEnv: Record<string, string | undefined>;

const ark = createPlugin({
  id: "ark",
  name: "ArkType",
  base: { URL: type("string.url"), PORT: type("string.integer.parse") },
  when: { modes: { MODE: type("'a' | 'b' | undefined") } },
});

test("ArkType", () => {
  expectTypeOf(
    createEnv({ plugins: [ark({ modes: true })], runtimeEnv }),
  ).toEqualTypeOf<{
    readonly URL: string;
    readonly PORT: number;
    readonly MODE: "a" | "b" | undefined;
  }>();
});

test("ArkType, Zod and Valibot, mixed", () => {
  const zod = {
    id: "zod",
    name: "Zod",
    schema: { PORT: z.string(), DEBUG: z.stringbool() },
  };
  expectTypeOf(
    createEnv({
      plugins: [zod, ark()],
      server: { URL: v.nullable(v.string()) },
      runtimeEnv,
    }),
  ).toEqualTypeOf<{
    readonly URL: string | null;
    readonly PORT: number;
    readonly DEBUG: boolean;
  }>();
});

import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { DiscriminatedDefaults } from "type-anatomy/config";
import * as v from "valibot";
import { z } from "zod";

interface Expected {
  dev?: { PORT?: string; HOST?: string | undefined };
  prod?: { PORT?: string; HOST?: string | undefined };
}

test("Zod", () => {
  const schema = z.object({
    NODE_ENV: z.enum(["dev", "prod"]).default("dev"),
    PORT: z.string().transform(Number),
    HOST: z.string().default("localhost"),
  });
  expectTypeOf<
    DiscriminatedDefaults<typeof schema>
  >().toEqualTypeOf<Expected>();
  // @ts-expect-error There is no such discriminator.
  type Wrong = DiscriminatedDefaults<typeof schema, "MODE">;
});

test("Zod's discriminated union", () => {
  const schema = z.discriminatedUnion("MODE", [
    z.object({ MODE: z.literal("disk"), PATH: z.string() }),
    z.object({ MODE: z.literal("s3"), BUCKET: z.string() }),
  ]);
  expectTypeOf<DiscriminatedDefaults<typeof schema, "MODE">>().toEqualTypeOf<{
    disk?: { PATH?: string };
    s3?: { BUCKET?: string };
  }>();
});

test("Valibot", () => {
  const schema = v.object({
    NODE_ENV: v.optional(v.picklist(["dev", "prod"]), "dev"),
    PORT: v.pipe(v.string(), v.transform(Number)),
    HOST: v.optional(v.string(), "localhost"),
  });
  expectTypeOf<
    DiscriminatedDefaults<typeof schema>
  >().toEqualTypeOf<Expected>();
  // @ts-expect-error There is no such discriminator.
  type Wrong = DiscriminatedDefaults<typeof schema, "MODE">;
});

import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import { type } from "arktype";
import type { DiscriminatedDefaults } from "type-anatomy/config";

test("ArkType", () => {
  const schema = type({
    NODE_ENV: "'dev' | 'prod' = 'dev'",
    PORT: "string.integer.parse",
    HOST: "string = 'localhost'",
  });
  interface Others {
    PORT?: string;
    HOST?: string;
  }
  expectTypeOf<DiscriminatedDefaults<typeof schema>>().toEqualTypeOf<{
    dev?: Others;
    prod?: Others;
  }>();
  // @ts-expect-error There is no such discriminator.
  type Wrong = DiscriminatedDefaults<typeof schema, "MODE">;
});

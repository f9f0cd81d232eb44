import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { ServiceOptions } from "type-anatomy/services";

test("has four optional settings", () => {
  expectTypeOf<ServiceOptions>().toEqualTypeOf<{
    readonly lifecycle?: "singleton" | "transient" | "scoped" | undefined;
    readonly tags?: readonly string[] | undefined;
    readonly priority?: number | undefined;
    readonly description?: string | undefined;
  }>();
});

test("limits the tags to its argument", () => {
  ({ tags: ["io"] }) satisfies ServiceOptions<"io">;
  // @ts-expect-error "ui" is not among the tags.
  ({ tags: ["ui"] }) satisfies ServiceOptions<"io">;
});

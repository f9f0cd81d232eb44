import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { PluginHooks, StandardSchemaV1 } from "type-anatomy";

test("has three optional hooks", () => {
  type Raw = Record<string, string | undefined>;
  expectTypeOf<PluginHooks>().toEqualTypeOf<{
    readonly beforeValidation?: (values: Raw) => Raw;
    readonly afterValidation?: (values: Record<string, unknown>) => void;
    readonly onValidationError?: (
      issues: readonly StandardSchemaV1.Issue[],
    ) => void;
  }>();
});

test("rejects a beforeValidation that returns no values", () => {
  const right: PluginHooks = { beforeValidation: (values) => values };
  // @ts-expect-error Its result is what gets validated.
  const wrong: PluginHooks = { beforeValidation: () => undefined };
});

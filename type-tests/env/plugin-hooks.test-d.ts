import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { PluginHooks, StandardSchemaV1 } from "type-anatomy";

test("has three optional hooks", () => {
  type Raw = Record<string, string | undefined>;
  expectTypeOf<PluginHooks>().toEqualTypeOf<{
    readonly beforeValidation?: (
      values: Raw,
    ) => Record<string, any> & Record<string, unknown>;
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
  // @ts-expect-error Nothing awaits it.
  const late: PluginHooks = { beforeValidation: async (values) => values };
});

test("a beforeValidation may work on values of any type", () => {
  const loose = (values: Record<string, unknown>) => values;
  const passing: PluginHooks = { beforeValidation: loose };
  const parsing: PluginHooks = {
    beforeValidation: (values) => ({ PORT: Number(values.PORT) }),
  };
  const next = (hooks: Required<PluginHooks>) =>
    hooks.beforeValidation(hooks.beforeValidation({}));
  const counting = (values: Record<string, number>) => values;
  // @ts-expect-error It is given text, and not numbers.
  const wrong: PluginHooks = { beforeValidation: counting };
});

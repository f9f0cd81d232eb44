import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { ObserverConfig } from "type-anatomy/observer";

test("has two optional settings", () => {
  expectTypeOf<ObserverConfig>().toEqualTypeOf<{
    readonly actions?: readonly string[] | undefined;
    readonly dataAccessor?: (() => unknown) | undefined;
  }>();
});

test("takes an accessor that needs no argument", () => {
  ({ dataAccessor: () => 1 }) satisfies ObserverConfig;
  // @ts-expect-error Nothing would supply `id`.
  ({ dataAccessor: (id: number) => id }) satisfies ObserverConfig;
});

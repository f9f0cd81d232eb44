import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { Capture, IfGiven } from "../../types/internal/if-given.js";

declare function ask<Value, Argument = unknown>(
  options: { value?: Value; use?: (value: Value) => void } & Capture<Argument>,
): IfGiven<Argument, "value", "given", "perhaps">;
declare const on: boolean;

test("sees a property that may be undefined or left out", () => {
  expectTypeOf(ask({ value: 1 })).toEqualTypeOf<"given">();
  expectTypeOf(ask({ value: on ? 1 : undefined })).toEqualTypeOf<"perhaps">();
  expectTypeOf(ask({ ...(on && { value: 1 }) })).toEqualTypeOf<"perhaps">();
  expectTypeOf(ask(on ? { value: 1 } : {})).toEqualTypeOf<"perhaps">();
  expectTypeOf(ask({})).toEqualTypeOf<"perhaps">();
});

test("leaves the callbacks their types", () => {
  expectTypeOf(
    ask({ ...(on && { value: 1 }), use: (value) => value.toFixed() }),
  ).toEqualTypeOf<"perhaps">();
});

test("takes written type arguments at their word", () => {
  expectTypeOf(ask<number>({ value: 1 })).toEqualTypeOf<"given">();
});

test("answers at once for a value that is a type parameter", () => {
  const given = <Value>(value: Value) => {
    const answer: "given" = {} as IfGiven<
      { value: Value },
      "value",
      "given",
      "perhaps",
      Value
    >;
  };
});

test("changes nothing that the parameter accepts", () => {
  expectTypeOf<Capture<{ value: 1 }>>().toBeUnknown();
  expectTypeOf<Capture<never>>().toBeUnknown();
  const spread = <Options extends object>(options: Options) =>
    ask({ ...options, value: 1 });
  ask({ value: 1 });
  // @ts-expect-error An excess property is still an error.
  ask({ value: 1, valeu: 1 });
});

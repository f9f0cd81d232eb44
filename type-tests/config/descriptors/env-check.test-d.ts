import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { EnvCheck } from "type-anatomy/config";

interface Descriptors {
  PORT: { type: "port" };
  HOST: { required: true };
}

test("has the whole values, or the errors and partial values", () => {
  expectTypeOf<EnvCheck<Descriptors>>().toEqualTypeOf<
    | {
        readonly valid: true;
        readonly values: { PORT: number; HOST: string };
        readonly errors?: undefined;
      }
    | {
        readonly valid: false;
        readonly values: { PORT?: number; HOST?: string };
        readonly errors: readonly {
          readonly variable: "PORT" | "HOST";
          readonly message: string;
        }[];
      }
  >();
});

test("`valid` narrows it, also after destructuring", () => {
  const { valid, values, errors } = {} as EnvCheck<Descriptors, false>;
  if (valid) {
    expectTypeOf(values).toEqualTypeOf<{
      PORT: number | undefined;
      HOST: string;
    }>();
    values.HOST.trim();
  } else {
    expectTypeOf(errors.length).toEqualTypeOf<number>();
    // @ts-expect-error HOST may be the variable that failed.
    values.HOST.trim();
  }
});

test("only a string names a variable", () => {
  type Errors = EnvCheck<{ HOST: {}; [Symbol.iterator]: {} }>["errors"];
  expectTypeOf<
    NonNullable<Errors>[number]["variable"]
  >().toEqualTypeOf<"HOST">();
});

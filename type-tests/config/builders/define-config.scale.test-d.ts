import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  ConfigBuilder,
  ConfigBuilders,
  DefineConfig,
} from "type-anatomy/config";

declare const t: ConfigBuilders;
declare const defineConfig: DefineConfig;

test("a chain of 30 calls", () => {
  const last = t
    .array()
    .transform(() => 1 as const)
    .validate(Number.isInteger)
    .sensitive()
    .from("file")
    .default(1)
    .required()
    .transform(() => 2 as const)
    .validate(Number.isInteger)
    .sensitive()
    .from("file")
    .default(2)
    .required()
    .transform(() => 3 as const)
    .validate(Number.isInteger)
    .sensitive()
    .from("file")
    .default(3)
    .required()
    .transform(() => 4 as const)
    .validate(Number.isInteger)
    .sensitive()
    .from("file")
    .default(4)
    .required()
    .transform(() => 5 as const)
    .validate(Number.isInteger)
    .sensitive()
    .from("file")
    .default(5)
    .required();
  const config = defineConfig({
    sources: { file: {} },
    schema: { LAST: last.separator(",") },
  });
  expectTypeOf(config.LAST).toEqualTypeOf<5>();
});

test("a schema of 300 variables", () => {
  type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
  type Name = `V${0 | 1 | 2}${Digit}${Digit}`;
  type Schema = { [Each in Name]: ConfigBuilder<Each, true> };
  const config = defineConfig({ schema: {} as Schema });
  expectTypeOf(config.toObject()).toEqualTypeOf<{ [Each in Name]: Each }>();
});

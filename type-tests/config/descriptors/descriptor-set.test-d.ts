import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { InferEnv } from "type-anatomy/config";

test("a limit belongs to its kind", () => {
  expectTypeOf<
    InferEnv<{
      COUNT: { type: "number"; min: 1; max: 9 };
      TEXT: { minLength: 1; maxLength: 9; pattern: "^a" };
      URL: { type: "url"; pattern: RegExp };
    }>
  >().toEqualTypeOf<{ COUNT: number; TEXT: string; URL: string }>();
  // @ts-expect-error A limit is a number.
  type TextMin = InferEnv<{ KEY: { type: "port"; min: "1" } }>;
  // @ts-expect-error So is the upper one.
  type TextMax = InferEnv<{ KEY: { type: "port"; max: "1" } }>;
  // @ts-expect-error And so is a length.
  type TextLeast = InferEnv<{ KEY: { minLength: "1" } }>;
  // @ts-expect-error The greatest length too.
  type TextMost = InferEnv<{ KEY: { maxLength: "1" } }>;
  // @ts-expect-error A pattern is a RegExp or its source.
  type NumberPattern = InferEnv<{ KEY: { pattern: 1 } }>;
  // @ts-expect-error Text has no `min`.
  type Min = InferEnv<{ KEY: { type: "url"; min: 1 } }>;
  // @ts-expect-error Text has no `max`.
  type Max = InferEnv<{ KEY: { max: 1 } }>;
  // @ts-expect-error A number has no `minLength`.
  type Least = InferEnv<{ KEY: { type: "port"; minLength: 1 } }>;
  // @ts-expect-error A number has no `maxLength`.
  type Most = InferEnv<{ KEY: { type: "port"; maxLength: 1 } }>;
  // @ts-expect-error A date has no `pattern`.
  type Pattern = InferEnv<{ KEY: { type: "date"; pattern: RegExp } }>;
});

test("a default is raw text or a value of the kind", () => {
  expectTypeOf<
    InferEnv<{
      PARSED: { type: "port"; default: 80 };
      RAW: { type: "port"; default: "80" };
      MEMBER: { enum: readonly [1, 2]; default: 1 };
      MADE: { transform: (raw: string) => bigint; default: 1n };
    }>
  >().toEqualTypeOf<{
    PARSED: number;
    RAW: number;
    MEMBER: 1 | 2;
    MADE: bigint;
  }>();
  // @ts-expect-error A port is no boolean.
  type Wrong = InferEnv<{ KEY: { type: "port"; default: true } }>;
});

test("a descriptor may be one of several kinds", () => {
  type Either = { type: "number" | "string"; default: 1 | "a" };
  type OneOf = { enum: [1]; default: 1 } | { type: "boolean"; default: true };
  expectTypeOf<InferEnv<{ A: Either; B: OneOf }>>().toEqualTypeOf<{
    A: number | string;
    B: 1 | boolean;
  }>();
});

test("members are listed, and callbacks are functions", () => {
  expectTypeOf<
    InferEnv<{
      KEY: { type: "enum"; values: readonly ["a", 1]; validate: () => true };
    }>
  >().toEqualTypeOf<{ KEY: "a" | 1 }>();
  // @ts-expect-error An enum is a list.
  type Enum = InferEnv<{ KEY: { enum: "a" } }>;
  // @ts-expect-error A member is text or a number.
  type Values = InferEnv<{ KEY: { type: "enum"; values: [true] } }>;
  // @ts-expect-error A transform takes the raw text.
  type Transform = InferEnv<{ KEY: { transform: (raw: number) => 1 } }>;
  // @ts-expect-error `validate` answers with a boolean or a message.
  type Validate = InferEnv<{ KEY: { validate: () => 1 } }>;
});

test("each of several sets is checked", () => {
  type Good = { KEY: { type: "port" } };
  expectTypeOf<InferEnv<Good | {}>>().toEqualTypeOf<{ KEY: number } | {}>();
  // @ts-expect-error One of them has no such type.
  type Mixed = InferEnv<Good | { KEY: { type: "prot" } }>;
});

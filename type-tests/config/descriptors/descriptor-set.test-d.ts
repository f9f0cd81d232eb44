import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  EnvDescriptor,
  InferEnv,
  MergeDescriptors,
} from "type-anatomy/config";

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

test("an enum has its members in one place, and they suit its type", () => {
  expectTypeOf<
    InferEnv<{
      LONG: { type: "enum"; values: ["a"] };
      PORT: { type: "port"; enum: [80]; min: 1 };
      TEXT: { type: "string"; enum: ["a"] };
    }>
  >().toEqualTypeOf<{ LONG: "a"; PORT: 80; TEXT: "a" }>();
  // @ts-expect-error The members are missing.
  type Bare = InferEnv<{ KEY: { type: "enum" } }>;
  // @ts-expect-error `values` needs the type `enum`.
  type Untyped = InferEnv<{ KEY: { values: ["a"] } }>;
  // @ts-expect-error The members stand in two places.
  type Both = InferEnv<{ KEY: { type: "enum"; enum: ["a"]; values: ["a"] } }>;
  // @ts-expect-error A port's members are numbers.
  type Port = InferEnv<{ KEY: { type: "port"; enum: ["80"] } }>;
  // @ts-expect-error A URL has no members.
  type Url = InferEnv<{ KEY: { type: "url"; enum: ["a"] } }>;
  // @ts-expect-error An enum has no length.
  type Length = InferEnv<{ KEY: { enum: ["a"]; minLength: 1 } }>;
  // @ts-expect-error No member is a boolean.
  type Default = InferEnv<{ KEY: { enum: ["a"]; default: true } }>;
});

test("validate takes the value of the kind", () => {
  expectTypeOf<
    InferEnv<{ KEY: { type: "port"; validate: (port: number) => true } }>
  >().toEqualTypeOf<{ KEY: number }>();
  type Wrong = { KEY: { type: "port"; validate: (raw: string) => true } };
  // @ts-expect-error It is given a number.
  type Values = InferEnv<Wrong>;
});

test("an interface is checked against its members and its transforms", () => {
  interface One<Descriptor> {
    KEY: Descriptor;
  }
  type Level = { enum: ["a", "b"] };
  type Count = { transform: (raw: string) => number };
  type Check<Value> = { validate: (value: Value) => true };

  expectTypeOf<InferEnv<One<Level & { default: "a" }>>>().toEqualTypeOf<{
    KEY: "a" | "b";
  }>();
  expectTypeOf<
    InferEnv<One<Count & { default: 1 } & Check<number>>>
  >().toEqualTypeOf<{ KEY: number }>();
  // @ts-expect-error The default is no member.
  type Member = InferEnv<One<Level & { default: "c" }>>;
  // @ts-expect-error The transform gives a number.
  type Result = InferEnv<One<Count & { default: true }>>;
  // @ts-expect-error `validate` is given that number.
  type Parameter = InferEnv<One<Count & Check<Date>>>;
  // @ts-expect-error A descriptor has no such property.
  type Stray = InferEnv<One<Level & { defualt: "a" }>>;
  // @ts-expect-error An enum needs a member.
  type Empty = InferEnv<One<{ enum: [] }>>;
});

test("what satisfies a record of EnvDescriptor can be read", () => {
  type Stored = {
    LEVEL: { enum: ["a", "b"]; default: string; group: "logs" };
    COUNT: { transform: (raw: string) => number; default: null };
  };
  (stored: Stored): Record<string, EnvDescriptor> => stored;
  expectTypeOf<InferEnv<Stored>>().toEqualTypeOf<{
    LEVEL: "a" | "b";
    COUNT: number;
  }>();
});

test("generic code is judged by its constraint", () => {
  type Right<Set extends Record<string, { type: "port" }>> = InferEnv<Set>;
  type Part<Flag extends boolean> = InferEnv<{ KEY: { required: Flag } }>;
  // @ts-expect-error Its values may be anything.
  type Unknown<Set extends Record<string, unknown>> = InferEnv<Set>;
  // @ts-expect-error There is no such type.
  type Wrong<Set extends Record<string, { type: "prot" }>> = InferEnv<Set>;
  // @ts-expect-error Text has no `min`, whatever the flag.
  type Min<Flag extends true> = InferEnv<{ KEY: { required: Flag; min: 1 } }>;
});

test("each set of a merge is checked", () => {
  expectTypeOf<MergeDescriptors<[{ KEY: { minLength: 1 } }]>>().toEqualTypeOf<{
    KEY: { minLength: 1 };
  }>();
  // @ts-expect-error Text has no `min`.
  type Min = MergeDescriptors<[{ KEY: { min: 1 } }]>;
  // @ts-expect-error The members are missing.
  type Bare = MergeDescriptors<[{ KEY: { type: "enum" } }]>;
});

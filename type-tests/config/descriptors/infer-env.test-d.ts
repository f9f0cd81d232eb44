import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { EnvDescriptor, InferEnv } from "type-anatomy/config";

type Value<
  Descriptor extends EnvDescriptor,
  Required extends boolean = true,
> = InferEnv<Record<"KEY", Descriptor>, Required>["KEY"];

test("each type has its value", () => {
  expectTypeOf<
    InferEnv<{
      NONE: {};
      STRING: { type: "string" };
      URL: { type: "url" };
      EMAIL: { type: "email" };
      REGEX: { type: "regex"; pattern: RegExp };
      NUMBER: { type: "number" };
      PORT: { type: "port" };
      BOOLEAN: { type: "boolean" };
      DATE: { type: "date" };
      JSON: { type: "json" };
    }>
  >().toEqualTypeOf<{
    NONE: string;
    STRING: string;
    URL: string;
    EMAIL: string;
    REGEX: string;
    NUMBER: number;
    PORT: number;
    BOOLEAN: boolean;
    DATE: Date;
    JSON: unknown;
  }>();
});

test("an enum is the union of its members", () => {
  expectTypeOf<Value<{ enum: readonly ["a", "b"] }>>().toEqualTypeOf<
    "a" | "b"
  >();
  expectTypeOf<Value<{ type: "string"; enum: ["a"] }>>().toEqualTypeOf<"a">();
  expectTypeOf<
    Value<{ type: "enum"; values: readonly ("a" | "b")[] }>
  >().toEqualTypeOf<"a" | "b">();
});

test("a transform decides the value", () => {
  type Transform = (raw: string) => bigint;
  expectTypeOf<Value<{ transform: Transform }>>().toEqualTypeOf<bigint>();
  expectTypeOf<
    Value<{ type: "number"; transform: Transform }>
  >().toEqualTypeOf<bigint>();
  expectTypeOf<
    Value<{ enum: ["1"]; transform: Transform }>
  >().toEqualTypeOf<bigint>();
  expectTypeOf<InferEnv<{ KEY: { transform?: Transform } }>>().toEqualTypeOf<{
    KEY: bigint | string;
  }>();
});

test("`required: false` adds undefined, unless there is a default", () => {
  expectTypeOf<Value<{ required: false }>>().toEqualTypeOf<
    string | undefined
  >();
  expectTypeOf<Value<{ required: boolean }>>().toEqualTypeOf<
    string | undefined
  >();
  expectTypeOf<Value<{ required: true }>>().toEqualTypeOf<string>();
  expectTypeOf<
    Value<{ required: false; default: "" }>
  >().toEqualTypeOf<string>();
  expectTypeOf<
    Value<{ type: "boolean"; required: false; default: false }>
  >().toEqualTypeOf<boolean>();
  expectTypeOf<
    Value<{ type: "port"; required: false; default: "80" }>
  >().toEqualTypeOf<number>();
});

test("`default: undefined` is no default, and does not make a variable optional", () => {
  expectTypeOf<
    InferEnv<{
      NEEDED: { default: undefined };
      SPARE: { default: undefined; required: false };
    }>
  >().toEqualTypeOf<{ NEEDED: string; SPARE: string | undefined }>();
});

test("a default that may be missing is no default", () => {
  expectTypeOf<Value<{ required: false; default?: string }>>().toEqualTypeOf<
    string | undefined
  >();
});

test("the second parameter makes variables optional by default", () => {
  expectTypeOf<
    InferEnv<
      {
        A: {};
        B: { required: true };
        C: { default: "c" };
        D: { required?: true };
      },
      false
    >
  >().toEqualTypeOf<{
    A: string | undefined;
    B: string;
    C: string;
    D: string | undefined;
  }>();
});

test("takes interfaces, unions and optional descriptors, and is mutable", () => {
  interface Port {
    readonly type: "port";
  }
  interface Descriptors {
    readonly PORT: Port;
    readonly EITHER: Port | { type: "date"; required: false };
    readonly MAYBE?: Port;
  }
  expectTypeOf<InferEnv<Descriptors>>().toEqualTypeOf<{
    PORT: number;
    EITHER: number | Date | undefined;
    MAYBE?: number;
  }>();
  expectTypeOf<InferEnv<Record<string, EnvDescriptor>>>().toEqualTypeOf<
    Record<string, unknown>
  >();
});

test("sets compose with Pick and Omit, also in generic code", () => {
  type Set = Record<string, EnvDescriptor>;
  type Picked<Of extends Set, Names extends keyof Of> = InferEnv<
    Pick<Of, Names>
  >;
  type Omitted<Of extends Set, Names extends keyof Of> = InferEnv<
    Omit<Of, Names>
  >;
  type Both = Record<"HOST", {}> & Record<"PORT", { type: "port" }>;
  expectTypeOf<Picked<Both, "PORT">>().toEqualTypeOf<{ PORT: number }>();
  expectTypeOf<Omitted<Both, "PORT">>().toEqualTypeOf<{ HOST: string }>();
});

test("rejects what is no set of descriptors", () => {
  type Right = InferEnv<{ PORT: { type: "port" } }>;
  // @ts-expect-error There is no such type.
  type Misspelt = InferEnv<{ PORT: { type: "prot" } }>;
  // @ts-expect-error A type that was widened says nothing.
  type Widened = InferEnv<{ PORT: { type: string } }>;
  // @ts-expect-error A descriptor is an object.
  type NoDescriptor = InferEnv<{ PORT: "port" }>;
  // @ts-expect-error So is a set of them.
  type NoSet = InferEnv<"PORT">;
});

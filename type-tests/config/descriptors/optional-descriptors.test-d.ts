import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  EnvDescriptor,
  InferEnv,
  OptionalDescriptors,
  RequiredDescriptors,
} from "type-anatomy/config";

interface Descriptors {
  HOST: { required: true };
  PORT: { type: "port"; default: 80 };
  NAME: { required: false } | { type: "date" };
}

test("makes every variable optional, and keeps defaults", () => {
  expectTypeOf<OptionalDescriptors<Descriptors>>().toEqualTypeOf<{
    HOST: { required: false };
    PORT: { type: "port"; default: 80; required: false };
    NAME: { required: false } | { type: "date"; required: false };
  }>();
  expectTypeOf<InferEnv<OptionalDescriptors<Descriptors>>>().toEqualTypeOf<{
    HOST: string | undefined;
    PORT: number;
    NAME: string | Date | undefined;
  }>();
});

test("makes every variable required", () => {
  expectTypeOf<
    InferEnv<RequiredDescriptors<Descriptors>, false>
  >().toEqualTypeOf<{ HOST: string; PORT: number; NAME: string | Date }>();
  expectTypeOf<RequiredDescriptors<{ A?: {} }>>().toEqualTypeOf<{
    A?: { required: true };
  }>();
});

test("works in generic code", () => {
  type Both<Set extends Record<string, EnvDescriptor>> = InferEnv<
    RequiredDescriptors<OptionalDescriptors<Set>>
  >;
  expectTypeOf<Both<{ A: { type: "port" } }>>().toEqualTypeOf<{ A: number }>();
});

test("rejects what is no descriptor", () => {
  type Right = OptionalDescriptors<{ A: { type: "port" } }>;
  // @ts-expect-error A number is no descriptor.
  type Optional = OptionalDescriptors<{ A: number }>;
  // @ts-expect-error Nor is it here.
  type Required = RequiredDescriptors<{ A: number }>;
});

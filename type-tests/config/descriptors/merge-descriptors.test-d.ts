import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  EnvDescriptor,
  InferEnv,
  MergeDescriptors,
} from "type-anatomy/config";

interface Shared {
  HOST: { type: "url" };
  PORT: { required: false };
}
interface Own {
  PORT: { type: "port" };
}

test("a later descriptor replaces an earlier one whole", () => {
  expectTypeOf<MergeDescriptors<[Shared, Own]>>().toEqualTypeOf<{
    HOST: { type: "url" };
    PORT: { type: "port" };
  }>();
  expectTypeOf<
    MergeDescriptors<readonly [Own, Shared]>
  >().toEqualTypeOf<Shared>();
  expectTypeOf<MergeDescriptors<[]>>().toEqualTypeOf<{}>();
  expectTypeOf<InferEnv<MergeDescriptors<[Own, ...Shared[]]>>>().toEqualTypeOf<{
    HOST?: string;
    PORT: number | string | undefined;
  }>();
});

test("works in generic code", () => {
  type Set = Record<string, EnvDescriptor>;
  type Both<First extends Set, Second extends Set> = InferEnv<
    MergeDescriptors<[First, Second]>
  >;
  type All<Sets extends readonly Set[]> = InferEnv<MergeDescriptors<Sets>>;
  type Sets = [{ A: {} }, { A: { type: "date" } }];
  expectTypeOf<Both<Sets[0], Sets[1]>>().toEqualTypeOf<{ A: Date }>();
  expectTypeOf<All<Sets>>().toEqualTypeOf<{ A: Date }>();
});

test("rejects what is no list of sets", () => {
  type Right = MergeDescriptors<[Own]>;
  // @ts-expect-error A set must be in a list.
  type NoList = MergeDescriptors<{ own: Own }>;
  // @ts-expect-error A number is no descriptor.
  type NoSet = MergeDescriptors<[Own, { PORT: number }]>;
});

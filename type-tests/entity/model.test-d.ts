import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { Model } from "type-anatomy";

type Accept<Part extends Model> = Part;

interface Acl {
  "core--acl": { type: "core--acl"; props: { readers: string[] } };
}

test("is any object, so an interface need not extend it", () => {
  expectTypeOf<Model>().toEqualTypeOf<object>();
  expectTypeOf<Accept<Acl>>().toEqualTypeOf<Acl>();
});

test("an interface that extends it keeps its one literal key", () => {
  interface Tags extends Model {
    tags: { type: "tags"; props: { names: string[] } };
  }
  expectTypeOf<keyof Tags>().toEqualTypeOf<"tags">();
});

test("rejects what is not an object", () => {
  // @ts-expect-error: a model's name is not the model
  type Name = Accept<"core--acl">;
  // @ts-expect-error: a model may not be missing
  type Missing = Accept<Acl | undefined>;
});

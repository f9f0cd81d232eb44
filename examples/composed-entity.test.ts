import { expectTypeOf } from "expect-type";
import type { Entity } from "type-anatomy";
import { expect, test } from "vitest";
import { compose, model, stamp } from "./composed-entity.js";

interface Post {
  "blog--post": { type: "blog--post"; props: { title: string } };
}
interface Acl {
  "core--acl": { type: "core--acl"; props: { readers: string[] } };
}

const post: Post = model("blog--post", { title: "Hello" });
const acl: Acl = model("core--acl", { readers: ["ada"] });

test("the names have the same order in the value and in the type", () => {
  const forwards = compose(post, acl).types;
  const backwards = compose(acl, post).types;

  expectTypeOf(forwards).toEqualTypeOf<["blog--post", "core--acl"]>();
  expect(forwards).toEqual(["blog--post", "core--acl"]);
  expectTypeOf(backwards).toEqualTypeOf<["core--acl", "blog--post"]>();
  expect(backwards).toEqual(["core--acl", "blog--post"]);
});

test("a composed entity equals the literal that its type accepts", () => {
  const written: Entity<[Post, Acl]> = {
    types: ["blog--post", "core--acl"],
    models: {
      "blog--post": { type: "blog--post", props: { title: "Hello" } },
      "core--acl": { type: "core--acl", props: { readers: ["ada"] } },
    },
  };

  expectTypeOf(compose(post, acl)).toEqualTypeOf(written);
  expect(compose(post, acl)).toStrictEqual(written);
});

test("every name leads to its model", () => {
  const { types, models } = compose(post, acl);
  const found = types.map((name) => models[name].type);

  expectTypeOf(found).toEqualTypeOf<("blog--post" | "core--acl")[]>();
  expect(found).toEqual(types);
});

test("no models give no names", () => {
  expectTypeOf(compose().types).toEqualTypeOf<[]>();
  expect(compose()).toEqual({ types: [], models: {} });
});

test("what would make value and type disagree is refused", () => {
  expect(() => compose(post, acl, post)).toThrow('"blog--post" is given twice');
  expect(() => compose({ ...post, ...acl })).toThrow("exactly one key");
  expect(() => compose({})).toThrow("exactly one key");
});

test("stamping keeps the models, the id and the time of creation", () => {
  const first = stamp(compose(post), 1000);
  const second = stamp(first, 2000);

  expectTypeOf(second.id).toEqualTypeOf<string>();
  expectTypeOf(second.models).toEqualTypeOf<Post>();
  expect(first.id).toMatch(/^[\da-f-]{36}$/);
  expect(second).toEqual({
    id: first.id,
    createTimeMs: 1000,
    updateTimeMs: 2000,
    types: ["blog--post"],
    models: post,
  });
});

test.each([true, false])("a model that varies: the condition is %s", (on) => {
  const entity = compose(model(on ? "post" : "page", {}), model("acl", {}));

  expectTypeOf(entity.types).toEqualTypeOf<["post", "acl"] | ["page", "acl"]>();
  expect(entity.types).toEqual([on ? "post" : "page", "acl"]);
  // @ts-expect-error: the model may be a page
  expect(entity.models.post !== undefined).toBe(on);
  // @ts-expect-error: the type would promise a post that may be absent
  compose(model("acl", {}), ...(on ? [model("post", {})] : []));
});

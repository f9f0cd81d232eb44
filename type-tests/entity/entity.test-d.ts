import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { Entity, Model } from "type-anatomy";

interface Post {
  "blog--post": { type: "blog--post"; props: { title: string } };
}
interface Acl {
  "core--acl": { type: "core--acl"; props: { readers: string[] } };
}
type Article = Entity<[Acl, Post]>;

declare const post: Post["blog--post"];
declare const acl: Acl["core--acl"];
declare const types: Article["types"];
declare const models: Article["models"];
declare function save(article: Article): void;

test("has the metadata, the names and the models", () => {
  expectTypeOf<Article>().toEqualTypeOf<{
    id?: string;
    creatorId?: string;
    createTimeMs?: number;
    updateTimeMs?: number;
    types: ["core--acl", "blog--post"];
    models: Acl & Post;
  }>();
});

test("takes a readonly tuple", () => {
  expectTypeOf<Entity<readonly [Acl, Post]>>().toEqualTypeOf<Article>();
});

test("needs every name, in order", () => {
  save({ types: ["core--acl", "blog--post"], models });
  // @ts-expect-error: a name is missing
  save({ types: ["core--acl"], models });
  // @ts-expect-error: the names are in the wrong order
  save({ types: ["blog--post", "core--acl"], models });
});

test("needs every model, and no other", () => {
  save({ types, models: { "core--acl": acl, "blog--post": post } });
  // @ts-expect-error: a model is missing
  save({ types, models: { "core--acl": acl } });
  // @ts-expect-error: the entity has no such model
  save({ types, models: { "core--acl": acl, "blog--post": post, tags: 1 } });
});

test("needs each model's props, and no other model's", () => {
  const type = "blog--post";
  const title = "Hello";

  save({ types, models: { ...models, [type]: { type, props: { title } } } });
  // @ts-expect-error: a prop is missing
  save({ types, models: { ...models, [type]: { type, props: {} } } });
  save({
    types,
    // @ts-expect-error: `readers` belongs to the other model
    models: { ...models, [type]: { type, props: { title, readers: [] } } },
  });
});

test("the metadata is typed", () => {
  save({ types, models, id: "1", createTimeMs: 0 });
  // @ts-expect-error: times are numbers
  save({ types, models, createTimeMs: new Date() });
});

test("an element that is a union leaves a choice", () => {
  type Either = Entity<[Acl | Post]>;
  expectTypeOf<Either["types"]>().toEqualTypeOf<
    ["core--acl"] | ["blog--post"]
  >();
  expectTypeOf<Either["models"]>().toEqualTypeOf<Acl | Post>();
});

test("entities of different models are not interchangeable", () => {
  save({} as Entity<[Acl, Post]>);
  save({} as Entity<readonly [Acl, Post]>);
  // @ts-expect-error: it lacks a model
  save({} as Entity<[Acl]>);
  // @ts-expect-error: its names are in another order
  save({} as Entity<[Post, Acl]>);
});

test("Entity<any> accepts every entity", () => {
  ({}) as Article satisfies Entity<any>;
  // @ts-expect-error: it does not stand in for a particular one
  save({} as Entity<any>);
});

test("works in generic code", () => {
  function stamp<Models extends readonly Model[]>(entity: Entity<Models>) {
    const stamped: Entity<Models> = { ...entity, updateTimeMs: 0 };
    return { stamped, names: entity.types.map(String) };
  }

  const { stamped, names } = stamp({} as Article);
  expectTypeOf(stamped).toEqualTypeOf<Article>();
  expectTypeOf(names).toEqualTypeOf<string[]>();
});

test("rejects what is not a list of models", () => {
  // @ts-expect-error: the models go in a tuple
  type NoList = Entity<Acl & Post>;
  // @ts-expect-error: an entity has each of its models
  type Optional = Entity<[Acl, Post?]>;
});

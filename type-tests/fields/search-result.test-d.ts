import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  AnyEntity,
  DefineEntity,
  FieldBuilders,
  SearchResult,
} from "type-anatomy/fields";

declare const f: FieldBuilders;
declare const entity: DefineEntity;

const post = entity("post", {
  title: f.string.searchable(),
  body: f.text.searchable().embedding(),
  votes: f.int,
});
const image = entity("image", { caption: f.text.embedding().optional() });
const tag = entity("tag", { label: f.string.searchable() });
const user = entity("user", {
  name: f.string,
  token: f.string.searchable().embedding().omit(),
});
const entities = [post, image, tag, user] as const;

type Result = SearchResult<typeof entities>;
interface At<Entity, Field> {
  entity: Entity;
  recordId: string;
  field: Field;
  text?: string;
}

test("each source has its own fields and scores", () => {
  expectTypeOf<Result["source"]>().toEqualTypeOf<"vector" | "text" | "both">();
  expectTypeOf<Extract<Result, { source: "vector" }>>().toEqualTypeOf<{
    id: `post:${string}:body` | `image:${string}:caption`;
    metadata: At<"post", "body"> | At<"image", "caption">;
    source: "vector";
    score: number;
    vectorScore: number;
  }>();
  expectTypeOf<Extract<Result, { source: "text" }>>().toEqualTypeOf<{
    id: `post:${string}:${"title" | "body"}` | `tag:${string}:label`;
    metadata: At<"post", "title" | "body"> | At<"tag", "label">;
    source: "text";
    score: number;
    textScore: number;
  }>();
  expectTypeOf<Extract<Result, { source: "both" }>>().toEqualTypeOf<{
    id: `post:${string}:body`;
    metadata: At<"post", "body">;
    source: "both";
    score: number;
    vectorScore: number;
    textScore: number;
  }>();
});

test("entity narrows field, and source narrows the scores", () => {
  const hit = {} as Result;
  if (hit.metadata.entity === "post") {
    expectTypeOf(hit.metadata.field).toEqualTypeOf<"title" | "body">();
  }
  if (hit.source !== "text") hit.vectorScore satisfies number;
  // @ts-expect-error A hit from text search has no vector score.
  hit.vectorScore;
});

test("an id pairs an entity with its own field", () => {
  "tag:7:label" satisfies Result["id"];
  // @ts-expect-error body is a field of post.
  "tag:7:body" satisfies Result["id"];
});

test("a source with no fit field gives no hit", () => {
  expectTypeOf<
    SearchResult<(typeof tag | typeof image)[]>["source"]
  >().toEqualTypeOf<"text" | "vector">();
  expectTypeOf<SearchResult<[]>>().toEqualTypeOf<{
    error: "No entity has a searchable() or embedding() field";
  }>();
});

test("works inside generic code", () => {
  const scoreOf = <Entities extends readonly AnyEntity[]>(
    hit: SearchResult<Entities>,
  ): number => hit.score;
  scoreOf<typeof entities>({} as Result);
  expectTypeOf<
    SearchResult<AnyEntity[]>["id"]
  >().toEqualTypeOf<`${string}:${string}:${string}`>();
});

test("a field that is searched in some runs can be a hit", () => {
  const on = Date.now() > 0;
  const page = entity("page", {
    title: on ? f.text.searchable() : f.text,
    secret: on ? f.text.searchable().omit() : f.text,
    ...(on && { body: f.text.searchable(), plain: f.text }),
  });
  expectTypeOf<
    SearchResult<[typeof page]>["metadata"]["field"]
  >().toEqualTypeOf<"title" | "body">();
});

test("a field that is searched text or a relation is found under its own name", () => {
  (isLinked: boolean) => {
    const note = entity("note", {
      author: isLinked ? f.belongsTo(() => user) : f.text.searchable(),
    });
    expectTypeOf<
      SearchResult<[typeof note]>["metadata"]["field"]
    >().toEqualTypeOf<"author">();
  };
});

test("a field typed any is not known to be searched", () => {
  const note = entity("note", {
    loose: JSON.parse(""),
    title: f.text.searchable(),
  });
  expectTypeOf<
    SearchResult<[typeof note]>["metadata"]["field"]
  >().toEqualTypeOf<"title">();
});

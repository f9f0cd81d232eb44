import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  AnyEntity,
  DefineEntity,
  FieldBuilders,
  InferRecord,
  SearchOptions,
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

type Options = SearchOptions<typeof entities>;
interface Data {
  readonly post?: readonly InferRecord<typeof post>[];
  readonly tag?: readonly InferRecord<typeof tag>[];
}

test("each mode has its own entities and options", () => {
  expectTypeOf<Options["mode"]>().toEqualTypeOf<"vector" | "text" | "hybrid">();
  expectTypeOf<Extract<Options, { mode: "vector" }>>().toEqualTypeOf<{
    readonly mode: "vector";
    readonly entities?: readonly ("post" | "image")[];
    readonly limit?: number;
    readonly minScore?: number;
    readonly entityData?: never;
    readonly weights?: never;
    readonly vectorWeight?: never;
    readonly textWeight?: never;
  }>();
  expectTypeOf<Extract<Options, { mode: "text" }>>().toEqualTypeOf<{
    readonly mode: "text";
    readonly entities?: readonly ("post" | "tag")[];
    readonly limit?: number;
    readonly minScore?: number;
    readonly entityData: Data;
    readonly weights?: never;
    readonly vectorWeight?: never;
    readonly textWeight?: never;
  }>();
  expectTypeOf<Extract<Options, { mode: "hybrid" }>>().toEqualTypeOf<{
    readonly mode: "hybrid";
    readonly entities?: readonly ("post" | "image" | "tag")[];
    readonly limit?: number;
    readonly minScore?: number;
    readonly entityData: Data;
    readonly weights?: { readonly vector: number; readonly text: number };
    readonly vectorWeight?: number;
    readonly textWeight?: number;
  }>();
});

test("rejects what does not suit the mode", () => {
  const weights = { vector: 0.7, text: 0.3 };
  ({ mode: "vector", entities: ["image"] }) satisfies Options;
  // @ts-expect-error A tag has no embedding.
  ({ mode: "vector", entities: ["tag"] }) satisfies Options;
  ({ mode: "text", entityData: {} }) satisfies Options;
  // @ts-expect-error Text search needs the records.
  ({ mode: "text" }) satisfies Options;
  ({ mode: "hybrid", entityData: {}, weights }) satisfies Options;
  const weighted = { mode: "text", entityData: {}, weights } as const;
  // @ts-expect-error Only hybrid takes weights, even from a variable.
  weighted satisfies Options;
});

test("an array of entities is as good as a tuple", () => {
  expectTypeOf<
    SearchOptions<(typeof entities)[number][]>
  >().toEqualTypeOf<Options>();
});

test("a mode with no fit entity is no choice", () => {
  expectTypeOf<SearchOptions<[typeof tag]>["mode"]>().toEqualTypeOf<
    "text" | "hybrid"
  >();
  expectTypeOf<SearchOptions<[typeof user]>>().toEqualTypeOf<{
    error: "No entity has a searchable() or embedding() field";
  }>();
});

test("works inside generic code", () => {
  const modeOf = <Entities extends readonly AnyEntity[]>(
    options: SearchOptions<Entities>,
  ): "vector" | "text" | "hybrid" => options.mode;
  modeOf<typeof entities>({ mode: "vector" });
  expectTypeOf<SearchOptions<AnyEntity[]>["entities"]>().toEqualTypeOf<
    readonly string[] | undefined
  >();
});

test("only the default mode may be left out", () => {
  type ByText = SearchOptions<typeof entities, "text">;
  expectTypeOf<
    Pick<Exclude<ByText, { mode: string }>, "mode" | "entityData">
  >().toEqualTypeOf<{
    readonly mode?: "text";
    readonly entityData: Data;
  }>();
  expectTypeOf<Extract<ByText, { mode: string }>>().toEqualTypeOf<
    Exclude<Options, { mode: "text" }>
  >();
  ({}) satisfies SearchOptions<typeof entities, "vector">;
  ({ entityData: {} }) satisfies SearchOptions<typeof entities, "hybrid">;
  ({ entities: ["tag"], entityData: {} }) satisfies ByText;
  // @ts-expect-error The default mode is text, and an image has no searchable field.
  ({ entities: ["image"], entityData: {} }) satisfies ByText;
});

test("a default that is one of several is no default", () => {
  expectTypeOf<
    SearchOptions<typeof entities, "text" | "vector">
  >().toEqualTypeOf<Options>();
  // @ts-expect-error There is no such mode.
  expectTypeOf<SearchOptions<typeof entities, "fuzzy">>();
});

test("entityData is an object, a Map, or either", () => {
  type ByMap = SearchOptions<typeof entities, never, "map">;
  type ByEither = SearchOptions<typeof entities, never, "map" | "object">;
  type Records = ReadonlyMap<
    "post" | "tag",
    readonly InferRecord<typeof post | typeof tag>[]
  >;
  expectTypeOf<ByMap["entityData"]>().toEqualTypeOf<Records | undefined>();
  expectTypeOf<ByEither["entityData"]>().toEqualTypeOf<
    Records | Data | undefined
  >();

  const tags: InferRecord<typeof tag>[] = [];
  ({ mode: "text", entityData: new Map([["tag", tags]]) }) satisfies ByEither;
  // @ts-expect-error The name is misspelt.
  ({ mode: "text", entityData: new Map([["tga", tags]]) }) satisfies ByEither;
  // @ts-expect-error A Map has to be asked for.
  ({ mode: "text", entityData: new Map([["tag", tags]]) }) satisfies Options;
});

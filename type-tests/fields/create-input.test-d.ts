import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  AnyEntity,
  CreateInput,
  DefineEntity,
  FieldBuilders,
} from "type-anatomy/fields";

declare const f: FieldBuilders;
declare const entity: DefineEntity;

const user = entity("user", {
  email: f.email,
  password: f.string.password().omit(),
});
const post = entity("post", {
  title: f.string.readOnly(),
  votes: f.int.default(0),
  summary: f.text.optional(),
  author: f.belongsTo(() => user),
  editor: f.belongsTo(() => user).optional(),
  readers: f.hasMany(() => user),
});

test("defaulted and optional fields are optional", () => {
  expectTypeOf<CreateInput<typeof post>>().toEqualTypeOf<{
    title: string;
    authorId: string;
    votes?: number;
    summary?: string | null;
    editorId?: string | null;
  }>();
});

test("an omitted field is still written", () => {
  expectTypeOf<CreateInput<typeof user>>().toEqualTypeOf<{
    email: string;
    password: string;
  }>();
});

test("a field that only may have a default is required", () => {
  const poll = entity("poll", {
    votes: Date.now() > 0 ? f.int.default(0) : f.int,
  });
  expectTypeOf<CreateInput<typeof poll>>().toEqualTypeOf<{ votes: number }>();
});

test("rejects generated and missing keys", () => {
  ({ title: "a", authorId: "1" }) satisfies CreateInput<typeof post>;
  // @ts-expect-error The id is generated.
  ({ title: "a", authorId: "1", id: "2" }) satisfies CreateInput<typeof post>;
  // @ts-expect-error The author is missing.
  ({ title: "a" }) satisfies CreateInput<typeof post>;
});

test("works inside generic code, on each entity of a union", () => {
  type Inputs<Entities extends readonly AnyEntity[]> = CreateInput<
    Entities[number]
  >;
  expectTypeOf<Inputs<[typeof user, typeof post]>>().toEqualTypeOf<
    CreateInput<typeof user> | CreateInput<typeof post>
  >();
});

test("an optional field stays optional under each key that it may have", () => {
  const on = Date.now() > 0;
  const note = entity("note", {
    author: on ? f.belongsTo(() => user).optional() : f.string.optional(),
  });
  expectTypeOf<CreateInput<typeof note>>().toEqualTypeOf<{
    author?: string | null;
    authorId?: string | null;
  }>();
});

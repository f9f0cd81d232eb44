import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  AnyEntity,
  DefineEntity,
  Field,
  FieldBuilders,
  InferRecord,
} from "type-anatomy/fields";

declare const f: FieldBuilders;
declare const entity: DefineEntity;

const user = entity("user", {});

test("adds the id and the timestamps", () => {
  expectTypeOf<InferRecord<typeof user>>().toEqualTypeOf<{
    id: string;
    createdAt: Date;
    updatedAt: Date;
  }>();
  const renamed = user.timestamps({ createdAt: "joined" });
  expectTypeOf<InferRecord<typeof renamed>>().toEqualTypeOf<{
    id: string;
    joined: Date;
    updatedAt: Date;
  }>();
});

test("has every field but the omitted ones, whatever its policy", () => {
  const post = entity("post", {
    title: f.string.default(""),
    votes: f.int.optional().adminOnly(),
    extra: f.json,
    tags: f.jsonTyped<string[]>(),
    token: f.string.omit().optional(),
  } as const).timestamps(false);
  expectTypeOf<InferRecord<typeof post>>().toEqualTypeOf<{
    id: string;
    title: string;
    votes: number | null;
    extra: unknown;
    tags: string[];
  }>();
});

test("belongsTo gives an id, and hasMany nothing", () => {
  const post = entity("post", {
    author: f.belongsTo(() => user),
    editor: f.belongsTo(() => user).optional(),
    readers: f.hasMany(() => user),
  }).timestamps(false);
  expectTypeOf<InferRecord<typeof post>>().toEqualTypeOf<{
    id: string;
    authorId: string;
    editorId: string | null;
  }>();
});

test("a declared field takes the place of a derived key", () => {
  const post = entity("post", {
    author: f.belongsTo(() => user),
    authorId: f.int,
    createdAt: f.string,
  });
  expectTypeOf<InferRecord<typeof post>>().toEqualTypeOf<{
    id: string;
    authorId: number;
    createdAt: string;
    updatedAt: Date;
  }>();
});

test("what is uncertain is not promised", () => {
  interface Fields {
    spread?: Field<"number", number>;
    secret?: Field<"text", string, "omit">;
    either: Field<"text", string> | Field<"text", string, "omit">;
    untyped: any;
  }
  const post = entity("post", {} as Fields).timestamps(false);
  expectTypeOf<InferRecord<typeof post>>().toEqualTypeOf<{
    id: string;
    spread?: number;
    either?: string;
    untyped: unknown;
  }>();
});

test("a union of entities gives a union of records", () => {
  const tag = entity("tag", { label: f.string });
  expectTypeOf<InferRecord<typeof user | typeof tag>>().toEqualTypeOf<
    InferRecord<typeof user> | InferRecord<typeof tag>
  >();
});

test("generic code knows of the id", () => {
  const idOf = <Entity extends AnyEntity>(
    record: InferRecord<Entity>,
  ): string => record.id;
  expectTypeOf(idOf<typeof user>)
    .parameter(0)
    .toEqualTypeOf<InferRecord<typeof user>>();
  expectTypeOf<InferRecord<AnyEntity>>().toEqualTypeOf<{ id: string }>();
  // @ts-expect-error A record is no entity.
  expectTypeOf<InferRecord<{ id: string }>>();
});

test("a key that only some runs have is optional", () => {
  const on = Date.now() > 0;
  const post = entity("post", {
    author: on ? f.belongsTo(() => user) : f.string,
    readers: on ? f.hasMany(() => user) : f.int,
    size: on ? f.string : f.int,
  }).timestamps(false);
  expectTypeOf<InferRecord<typeof post>>().toEqualTypeOf<{
    id: string;
    author?: string;
    authorId?: string;
    readers?: number;
    size: string | number;
  }>();
});

test("a field that may be absent shares its key with the derived one", () => {
  const on = Date.now() > 0;
  const post = entity("post", {
    author: f.belongsTo(() => user),
    ...(on && { authorId: f.int, createdAt: f.string, votes: f.int }),
    updatedAt: f.string,
  });
  expectTypeOf<InferRecord<typeof post>>().toEqualTypeOf<{
    id: string;
    authorId?: string | number;
    createdAt?: string | Date;
    votes?: number;
    updatedAt: string;
  }>();
});

test("under keepId, a relation whose name ends in Id keeps it", () => {
  const own = {} as FieldBuilders<{ keepId: true }>;
  const relation = own.belongsTo(() => user);
  const post = entity("post", {
    userId: relation,
    editor: relation.optional(),
    plainId: f.belongsTo(() => user),
    eitherId: Date.now() > 0 ? relation : f.belongsTo(() => user),
  })
    .timestamps(false)
    .ownedBy("userId");
  expectTypeOf<InferRecord<typeof post>>().toEqualTypeOf<{
    id: string;
    userId: string;
    editorId: string | null;
    plainIdId: string;
    eitherId?: string;
    eitherIdId?: string;
  }>();
});

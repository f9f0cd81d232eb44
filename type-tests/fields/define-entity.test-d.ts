import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  AppEntity,
  CreateInput,
  DefineEntity,
  EntityDefinition,
  EntityFields,
  Field,
  FieldBuilders,
  InferRecord,
} from "type-anatomy/fields";

declare const f: FieldBuilders;
declare const entity: DefineEntity;

test("keeps the name and the fields", () => {
  expectTypeOf(entity("blogPost", { title: f.string })).toEqualTypeOf<
    EntityDefinition<"blogPost", { title: Field<"text", string> }>
  >();
});

test("rejects a bad name or field", () => {
  entity("post", { title: f.string });
  // @ts-expect-error The name is not camelCase.
  entity("Post", { title: f.string });
  // @ts-expect-error A plain value is no field.
  entity("post", { title: "string" });
  // @ts-expect-error id is generated.
  entity("post", { id: f.string });
  // @ts-expect-error The fields are an object.
  entity("post", "title");
});

test("takes an interface of fields", () => {
  interface Fields {
    readonly title: Field<"text", string>;
  }
  expectTypeOf(entity("post", {} as Fields)).toEqualTypeOf<
    EntityDefinition<"post", Fields>
  >();
});

test("EntityFields is readonly", () => {
  type Fields = Pick<EntityFields<{ title: 1 }>, "id" | "title">;
  expectTypeOf<Fields>().toEqualTypeOf<Readonly<Fields>>();
});

test("works inside generic code", () => {
  const user = entity("user", {});
  const owned = <Fields extends EntityFields>(fields: Fields) =>
    entity("note", { ...fields, author: f.belongsTo(() => user) })
      .timestamps({ createdAt: "written" })
      .ownedBy("author")
      .rules({ read: ({ record }) => record.id !== "" });
  const note = owned({ body: f.text });
  expectTypeOf<InferRecord<typeof note>>().toEqualTypeOf<{
    id: string;
    written: Date;
    updatedAt: Date;
    body: string;
    authorId: string;
  }>();
});

declare const appEntity: DefineEntity<{}>;

test("gives an AppEntity once it is given an application", () => {
  expectTypeOf(appEntity("post", { title: f.string })).toEqualTypeOf<
    AppEntity<{}, "post", { title: Field<"text", string> }>
  >();
  // @ts-expect-error The name is not camelCase.
  appEntity("Post", {});
});

test("an application's entity may declare an id that every reader gets", () => {
  const page = appEntity("page", { id: f.string.unique() }).timestamps(false);
  expectTypeOf<InferRecord<typeof page>>().toEqualTypeOf<{ id: string }>();
  expectTypeOf<CreateInput<typeof page>>().toEqualTypeOf<{ id: string }>();
  appEntity("page", { id: f.string.default("a").searchable().embedding() });
  // @ts-expect-error An id is text.
  appEntity("page", { id: f.int });
  // @ts-expect-error An id is never null.
  appEntity("page", { id: f.string.optional() });
  // @ts-expect-error An id is never omitted.
  appEntity("page", { id: f.string.omit() });
  // @ts-expect-error Every reader gets the id.
  appEntity("page", { id: f.string.adminOnly() });
});

test("an application's role is a literal, and no word for another policy", () => {
  (({}) as DefineEntity<{ role: "clerk" }>)("post", {});
  // @ts-expect-error Nobody may hold none.
  (({}) as DefineEntity<{ role: "clerk" | "none" }>)("post", {});
  // @ts-expect-error That word stands for a policy function.
  (({}) as DefineEntity<{ role: "function" }>)("post", {});
  // @ts-expect-error The roles are not known.
  (({}) as DefineEntity<{ role: string }>)("post", {});
});

test("a refused id names the cause", () => {
  type Why<Id> = Id extends { error: infer Why } ? Why : never;
  expectTypeOf<
    Why<EntityFields<{}>["id"]>
  >().toEqualTypeOf<"id is generated, so no field can have that name">();
  expectTypeOf<
    Why<EntityFields<{}, {}>["id"]>
  >().toEqualTypeOf<"A declared id must be text that is never null, omitted or hidden">();
});

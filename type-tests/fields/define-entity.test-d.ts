import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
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

import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  AnyEntity,
  Field,
  FieldBuilders,
  HasManyField,
} from "type-anatomy/fields";

declare const f: FieldBuilders;
declare const user: AnyEntity;

test("the plain fields are readonly properties", () => {
  expectTypeOf<
    Omit<FieldBuilders, "jsonTyped" | "belongsTo" | "hasMany">
  >().toEqualTypeOf<{
    readonly string: Field<"text", string>;
    readonly text: Field<"text", string>;
    readonly email: Field<"text", string>;
    readonly int: Field<"number", number>;
    readonly float: Field<"number", number>;
    readonly boolean: Field<"other", boolean>;
    readonly datetime: Field<"other", Date>;
    readonly json: Field<"other", unknown>;
  }>();
});

test("jsonTyped takes the value's type", () => {
  expectTypeOf(f.jsonTyped<{ tags: string[] }>()).toEqualTypeOf<
    Field<"other", { tags: string[] }>
  >();
});

test("a relation takes a function that returns an entity", () => {
  expectTypeOf(f.belongsTo(() => user)).toEqualTypeOf<
    Field<"belongsTo", string>
  >();
  expectTypeOf(f.hasMany(() => user)).toEqualTypeOf<HasManyField>();
  // @ts-expect-error The entity must be wrapped in a function.
  f.belongsTo(user);
  // @ts-expect-error A name is no entity.
  f.hasMany(() => "user");
});

test("hasMany has no modifiers", () => {
  expectTypeOf<HasManyField>().toEqualTypeOf<{
    readonly "~state": { kind: "hasMany" };
  }>();
});

test("each field carries the application's types", () => {
  interface App {
    role: "clerk";
  }
  type Of<Kind extends "text" | "other" | "belongsTo", Value> = Field<
    Kind,
    Value,
    never,
    "everyone",
    "everyone",
    App
  >;
  const own = {} as FieldBuilders<App>;
  expectTypeOf(own.text).toEqualTypeOf<Of<"text", string>>();
  expectTypeOf(own.jsonTyped<1>()).toEqualTypeOf<Of<"other", 1>>();
  expectTypeOf(own.belongsTo(() => user)).toEqualTypeOf<
    Of<"belongsTo", string>
  >();
});

test("keepId makes each belongsTo a foreignKey", () => {
  const own = {} as FieldBuilders<{ keepId: true }>;
  expectTypeOf(own.belongsTo(() => user).optional()).toEqualTypeOf<
    Field<
      "foreignKey",
      string | null,
      "optional",
      "everyone",
      "everyone",
      { keepId: true }
    >
  >();
  // @ts-expect-error The keys of a record cannot depend on a setting that varies.
  expectTypeOf<FieldBuilders<{ keepId: boolean }>>();
});

test("an application's user has an id", () => {
  expectTypeOf<FieldBuilders<{ user: { id: string } }>>();
  // @ts-expect-error The id is missing.
  expectTypeOf<FieldBuilders<{ user: { name: string } }>>();
});

import type { Builder } from "../internal/builder.js";
import type { AnyEntity } from "./any-entity.js";
import type { AppTypes } from "./app-types.js";
import type { Field } from "./field.js";

/**
 * The far side of a `belongsTo`. It holds no value, so it has no modifiers and
 * adds nothing to a record.
 *
 * @example
 * ```ts
 * import type { AnyEntity, FieldBuilders } from "type-anatomy/fields";
 *
 * declare const f: FieldBuilders;
 * declare const post: AnyEntity;
 *
 * const posts = f.hasMany(() => post);
 * //    ^? const posts: HasManyField
 * ```
 */
export interface HasManyField extends Builder<{ kind: "hasMany" }> {}

type RelationKind<App> = App extends { keepId: true }
  ? "foreignKey"
  : "belongsTo";

/**
 * The type of an `f` whose members each start the chain of one field.
 *
 * An application describes itself in one interface, and gives the same one to
 * `FieldBuilders`, `DefineEntity` and `ActionBuilder`. Each member is optional:
 *
 * - `user` is the type of `user` in policies, rules and actions. It has an `id`.
 * - `role` is a union of your own roles, beside the four of `PolicyRole`.
 * - `context` holds what each action is given besides, such as a database.
 * - `keepId: true` makes a `belongsTo` field named `userId` keep that name as
 *   its key, where it would have `userIdId`. `author` still gives `authorId`.
 *
 * @typeParam App - The application's types.
 *
 * @example
 * ```ts
 * import type { FieldBuilders } from "type-anatomy/fields";
 *
 * declare const f: FieldBuilders;
 *
 * const votes = f.int.gte(0).default(0);
 * //    ^? const votes: Field<"number", number, "default", "everyone", "everyone", {}>
 * ```
 *
 * @example
 * ```ts
 * import type { DefineEntity, FieldBuilders, ReadableBy } from "type-anatomy/fields";
 *
 * interface Library {
 *   user: { id: string; age: number };
 *   role: "librarian";
 *   keepId: true;
 * }
 *
 * declare const f: FieldBuilders<Library>;
 * declare const entity: DefineEntity<Library>;
 *
 * const member = entity("member", {});
 * const loan = entity("loan", {
 *   memberId: f.belongsTo(() => member).readable("librarian"),
 *   fine: f.float.readable(({ user }) => user !== null && user.age >= 18),
 * }).timestamps(false);
 *
 * type AtDesk = ReadableBy<typeof loan, "librarian">;
 * //   ^? type AtDesk = { id: string; memberId: string; fine?: number | undefined; }
 * ```
 */
export interface FieldBuilders<App extends AppTypes = {}> {
  readonly string: Field<"text", string, never, "everyone", "everyone", App>;
  readonly text: Field<"text", string, never, "everyone", "everyone", App>;
  readonly email: Field<"text", string, never, "everyone", "everyone", App>;
  readonly int: Field<"number", number, never, "everyone", "everyone", App>;
  readonly float: Field<"number", number, never, "everyone", "everyone", App>;
  readonly boolean: Field<"other", boolean, never, "everyone", "everyone", App>;
  readonly datetime: Field<"other", Date, never, "everyone", "everyone", App>;
  readonly json: Field<"other", unknown, never, "everyone", "everyone", App>;
  /** JSON of a type that you vouch for. */
  jsonTyped<Value>(): Field<"other", Value, never, "everyone", "everyone", App>;
  /** Holds the id of a record of `target`, under the field's name plus `Id`. */
  belongsTo(
    target: () => AnyEntity,
  ): Field<RelationKind<App>, string, never, "everyone", "everyone", App>;
  /** Names the records of `target` that belong to this one. */
  hasMany(target: () => AnyEntity): HasManyField;
}

export {};

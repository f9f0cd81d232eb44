import type { Builder } from "../internal/builder.js";
import type { AnyEntity } from "./any-entity.js";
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

/**
 * The type of an `f` whose members each start the chain of one field.
 *
 * @example
 * ```ts
 * import type { FieldBuilders } from "type-anatomy/fields";
 *
 * declare const f: FieldBuilders;
 *
 * const votes = f.int.gte(0).default(0);
 * //    ^? const votes: Field<"number", number, "default", "everyone", "everyone">
 * ```
 */
export interface FieldBuilders {
  readonly string: Field<"text", string>;
  readonly text: Field<"text", string>;
  readonly email: Field<"text", string>;
  readonly int: Field<"number", number>;
  readonly float: Field<"number", number>;
  readonly boolean: Field<"other", boolean>;
  readonly datetime: Field<"other", Date>;
  readonly json: Field<"other", unknown>;
  /** JSON of a type that you vouch for. */
  jsonTyped<Value>(): Field<"other", Value>;
  /** Holds the id of a record of `target`, under the field's name plus `Id`. */
  belongsTo(target: () => AnyEntity): Field<"belongsTo", string>;
  /** Names the records of `target` that belong to this one. */
  hasMany(target: () => AnyEntity): HasManyField;
}

import type { Builder } from "../internal/builder.js";
import type { Refusal } from "../internal/refusal.js";
import type { EntityDefinition } from "./entity-definition.js";
import type { EntityName } from "./entity-name.js";

/**
 * The constraint for an entity's fields: each is a field, and none is named
 * `id`. Use it in a function that passes fields on to a `DefineEntity`.
 *
 * @typeParam Shape - The fields themselves, to admit an interface of them.
 *
 * @example
 * ```ts
 * import type { EntityFields, Field } from "type-anatomy/fields";
 *
 * type Fits = { id: Field<"text", string> } extends EntityFields ? true : false;
 * //   ^? type Fits = false
 * ```
 */
export type EntityFields<Shape = Record<string, unknown>> = object & {
  readonly id?: Refusal<"id is generated, so no field can have that name">;
} & { readonly [Name in keyof Shape]: Builder<{ kind: string }> };

/**
 * The type of `entity(name, fields)`. The name must be camelCase letters and
 * digits.
 *
 * @example
 * ```ts
 * import type { DefineEntity, FieldBuilders, InferRecord } from "type-anatomy/fields";
 *
 * declare const f: FieldBuilders;
 * declare const entity: DefineEntity;
 *
 * const tag = entity("tag", { label: f.string }).timestamps(false);
 *
 * type Tag = InferRecord<typeof tag>;
 * //   ^? type Tag = { id: string; label: string; }
 * ```
 */
export type DefineEntity = <
  Name extends string,
  Fields extends EntityFields<Fields>,
>(
  name: EntityName<Name>,
  fields: Fields,
) => EntityDefinition<Name, Fields>;

import type { Builder } from "../internal/builder.js";
import type { IndexKeys } from "../internal/keys.js";
import type { IfOk, Refusal } from "../internal/refusal.js";
import type { AppEntity } from "./app-entity.js";
import type { AppRole, AppTypes } from "./app-types.js";
import type { EntityDefinition } from "./entity-definition.js";
import type { EntityName } from "./entity-name.js";

/** The views promise every reader an `id` that is a string. */
type IdField<App> = App extends undefined
  ? Refusal<"id is generated, so no field can have that name">
  : | Refusal<"A declared id must be text that is never null, omitted or hidden">
    | Builder<{
        kind: "text";
        flags: "default" | "searchable" | "embedding";
        read: "everyone";
      }>;

/** `none` and `function` are the words for policies that are no role. */
type RoleVerdict<Role> = Role extends IndexKeys<Role> | "none" | "function"
  ? "A role must be a literal other than none and function"
  : never;

/**
 * The constraint for an entity's fields: each is a field, and none is named
 * `id`. Use it in a function that passes fields on to a `DefineEntity`.
 *
 * @typeParam Shape - The fields themselves, to admit an interface of them.
 * @typeParam App - The argument of that `DefineEntity`, if it has one. A field
 * may then be named `id`, and takes the place of the generated one.
 *
 * @example
 * ```ts
 * import type { EntityFields, Field } from "type-anatomy/fields";
 *
 * type Fits = { id: Field<"text", string> } extends EntityFields ? true : false;
 * //   ^? type Fits = false
 * ```
 */
export type EntityFields<
  Shape = Record<string, unknown>,
  App extends AppTypes | undefined = undefined,
> = object & {
  readonly id?: IdField<App>;
} & { readonly [Name in keyof Shape]: Builder<{ kind: string }> };

/**
 * The type of `entity(name, fields)`. The name must be camelCase letters and
 * digits.
 *
 * @typeParam App - The application's types, as in `FieldBuilders`. With them, or
 * with `{}`, the result is an `AppEntity`, and otherwise an `EntityDefinition`.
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
export type DefineEntity<App extends AppTypes | undefined = undefined> =
  App extends undefined
    ? <Name extends string, Fields extends EntityFields<Fields>>(
        name: EntityName<Name>,
        fields: Fields,
      ) => EntityDefinition<Name, Fields>
    : <Name extends string, Fields extends EntityFields<Fields, App>>(
        name: IfOk<RoleVerdict<AppRole<App>>, EntityName<Name>>,
        fields: Fields,
      ) => AppEntity<NonNullable<App>, Name, Fields>;

export {};

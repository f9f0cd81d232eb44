import type { Flatten } from "../internal/flatten.js";
import type { If } from "../internal/if.js";
import type { AnyEntity } from "./any-entity.js";
import type { Generated, Has, StoredColumns } from "./columns.js";
import type { PolicyRole } from "./field-policy.js";
import type { Grants } from "./grants.js";
import type { View } from "./view.js";

/** No role can read an omitted field. */
type MayRead<State, Roles> = If<
  Has<State, "omit">,
  false,
  Grants<State, "read", Roles>
>;

type Readable<States, Roles> = View<
  States,
  { [Name in keyof States]: MayRead<States[Name], Roles> }
>;

/**
 * The part of a record that a viewer may read. A field with a function policy
 * is optional. The type describes a filter; it does not apply one.
 *
 * @typeParam Entity - The type of an entity.
 * @typeParam Roles - All the roles that the viewer holds, as a union. Use
 * `"everyone"` for a viewer who has not signed in.
 *
 * @example
 * ```ts
 * import type { DefineEntity, FieldBuilders, ReadableBy } from "type-anatomy/fields";
 *
 * declare const f: FieldBuilders;
 * declare const entity: DefineEntity;
 *
 * const user = entity("user", {
 *   email: f.email.readable("owner"),
 *   notes: f.text.adminOnly(),
 * }).timestamps(false);
 *
 * type OwnProfile = ReadableBy<typeof user, "owner">;
 * //   ^? type OwnProfile = { id: string; email: string; }
 * ```
 */
export type ReadableBy<
  Entity extends AnyEntity,
  Roles extends PolicyRole<Entity>,
> = Entity extends unknown
  ? Flatten<Generated<Entity> & Readable<StoredColumns<Entity>, Roles>>
  : never;

export {};

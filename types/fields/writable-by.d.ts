import type { If } from "../internal/if.js";
import type { AnyEntity } from "./any-entity.js";
import type { ColumnsOf } from "./columns.js";
import type { IsGiven } from "./create-input.js";
import type { PolicyRole } from "./field-policy.js";
import type { Grants } from "./grants.js";
import type { View } from "./view.js";

type MayWrite<State, Roles> = If<
  Grants<State, "write", Roles>,
  IsGiven<State>,
  false
>;

type WritePresence<States, Roles> = {
  [Name in keyof States]: MayWrite<States[Name], Roles>;
};

/**
 * The part of `CreateInput` that a viewer may write; wrap it in `Partial` for
 * an update. A field with a function policy is optional, and generated fields
 * are never there. The type describes a check; it does not run one.
 *
 * @typeParam Entity - The type of an entity.
 * @typeParam Roles - All the roles that the viewer holds, as a union. Use
 * `"everyone"` for a viewer who has not signed in.
 *
 * @example
 * ```ts
 * import type { DefineEntity, FieldBuilders, WritableBy } from "type-anatomy/fields";
 *
 * declare const f: FieldBuilders;
 * declare const entity: DefineEntity;
 *
 * const post = entity("post", {
 *   title: f.string.ownerWritable(),
 *   pinned: f.boolean.writable("admin"),
 * });
 *
 * type Moderation = WritableBy<typeof post, "admin">;
 * //   ^? type Moderation = { pinned: boolean; }
 * ```
 */
export type WritableBy<
  Entity extends AnyEntity,
  Roles extends PolicyRole<Entity>,
> = Entity extends unknown
  ? View<ColumnsOf<Entity>, WritePresence<ColumnsOf<Entity>, Roles>>
  : never;

export {};

import type { Flatten } from "../internal/flatten.js";
import type { If } from "../internal/if.js";
import type { AnyEntity } from "./any-entity.js";
import type { Generated, Has, StoredColumns } from "./columns.js";
import type { View } from "./view.js";

type NotOmitted<States> = View<
  States,
  { [Name in keyof States]: If<Has<States[Name], "omit">, false, true> }
>;

/**
 * A stored record as it is read: `id`, the timestamps, and each field that is
 * not omitted. A `belongsTo` field `author` gives `authorId`. Policies play no
 * part; `ReadableBy` applies them.
 *
 * @typeParam Entity - The type of an entity.
 *
 * @example
 * ```ts
 * import type { DefineEntity, FieldBuilders, InferRecord } from "type-anatomy/fields";
 *
 * declare const f: FieldBuilders;
 * declare const entity: DefineEntity;
 *
 * const user = entity("user", {});
 * const post = entity("post", { author: f.belongsTo(() => user) });
 *
 * type Post = InferRecord<typeof post>;
 * //   ^? type Post = { id: string; createdAt: Date; updatedAt: Date; authorId: string; }
 * ```
 */
export type InferRecord<Entity extends AnyEntity> = Entity extends unknown
  ? Flatten<Generated<Entity> & NotOmitted<StoredColumns<Entity>>>
  : never;

export {};

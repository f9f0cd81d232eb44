import type { EntitySchema } from "./entity-schema.js";

/**
 * Names a place that an entity is saved to. The brand exists only in the type:
 * it stops a call with an arbitrary string, such as the entity's own id.
 *
 * @example
 * ```ts
 * import type { SyncKey } from "type-anatomy";
 *
 * const database = "database" as SyncKey;
 *
 * type PlainStringFits = string extends typeof database ? true : false;
 * //   ^? type PlainStringFits = false
 * ```
 */
export type SyncKey = string & { readonly __brand: "SyncKey" };

/**
 * The methods that every entity has before its author adds any. It is the
 * default prototype of `ResolvedMethods`.
 *
 * @typeParam Schema - The entity's data.
 *
 * @example
 * ```ts
 * import type { PrototypeMethods } from "type-anatomy";
 *
 * declare const user: PrototypeMethods<{ name: string }>;
 *
 * const data = user.toObject();
 * //    ^? const data: { name: string; }
 * ```
 */
export interface PrototypeMethods<Schema extends EntitySchema> {
  /** The data, without the methods. */
  toObject(): Schema;
  /** The data as JSON text. */
  toJson(): string;
  /** Whether the latest save to `id` has succeeded. */
  isSynced(id: SyncKey): boolean;
  /** Records a save to `id`, which succeeds when `promise` is fulfilled. */
  setSynced(id: SyncKey, promise: Promise<unknown>): void;
}

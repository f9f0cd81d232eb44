import type { ArrayToIntersection } from "../union/array-to-intersection.js";
import type { KeysOfTypes } from "./keys-of-types.js";
import type { Model } from "./model.js";

/**
 * A record that is composed of models. It lists their names in `types` and
 * holds their data in `models`; leaving one out of either is an error.
 *
 * @typeParam Models - A tuple of models, in the order that `types` must have.
 *
 * @example
 * ```ts
 * import type { Entity } from "type-anatomy";
 *
 * interface Post {
 *   post: { type: "post"; props: { title: string } };
 * }
 * interface Acl {
 *   acl: { type: "acl"; props: { readers: string[] } };
 * }
 *
 * const entity: Entity<[Post, Acl]> = {
 *   types: ["post", "acl"],
 *   models: {
 *     post: { type: "post", props: { title: "Hello" } },
 *     acl: { type: "acl", props: { readers: [] } },
 *   },
 * };
 *
 * const names = entity.types;
 * //    ^? const names: ["post", "acl"]
 * ```
 */
export interface Entity<Models extends readonly Model[]> {
  /** Absent until the entity is stored. */
  id?: string;
  /** The id of whoever created the entity. */
  creatorId?: string;
  /** When it was created, in milliseconds since the Unix epoch. */
  createTimeMs?: number;
  /** When it last changed, in milliseconds since the Unix epoch. */
  updateTimeMs?: number;
  /** The names of the models, in order. */
  types: KeysOfTypes<Models>;
  /** Each model's data, under its name. */
  models: ArrayToIntersection<Models>;
}

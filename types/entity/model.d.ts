/**
 * One part of an entity. By convention it is an interface with one key, its
 * name, which holds that name again as `type` and the part's data as `props`.
 *
 * The type asks only for an object. An index signature would state more of the
 * convention, but interfaces would have to extend it to be accepted, and it
 * would then hide their names from `keyof`.
 *
 * @example
 * ```ts
 * import type { Model } from "type-anatomy";
 *
 * interface Acl extends Model {
 *   "core--acl": { type: "core--acl"; props: { readers: string[] } };
 * }
 *
 * type Name = `${keyof Acl}`;
 * //   ^? type Name = "core--acl"
 * ```
 */
export type Model = object;

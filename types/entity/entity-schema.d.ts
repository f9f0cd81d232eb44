/**
 * The constraint on an entity's data: any object. Its values are `any` because
 * that is the only record to which an interface can be assigned.
 *
 * @example
 * ```ts
 * import type { EntitySchema } from "type-anatomy";
 *
 * interface User {
 *   name: string;
 * }
 *
 * type Accepted = User extends EntitySchema ? true : false;
 * //   ^? type Accepted = true
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only `any` lets an interface fit an index signature.
export type EntitySchema = Record<string, any>;

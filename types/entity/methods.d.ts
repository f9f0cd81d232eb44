import type { EntitySchema } from "./entity-schema.js";

/**
 * Functions by name, each of which has the entity's data as its `this`. Use it
 * as a constraint or after `satisfies`: an annotation forgets the names and the
 * signatures. For methods that call each other, see `MethodsContext`.
 *
 * @typeParam Schema - The entity's data.
 *
 * @example
 * ```ts
 * import type { Methods } from "type-anatomy";
 *
 * const methods = {
 *   initial() {
 *     return this.name.charAt(0);
 *   },
 * } satisfies Methods<{ name: string }>;
 *
 * type Initial = ReturnType<typeof methods.initial>;
 * //   ^? type Initial = string
 * ```
 */
export type Methods<Schema extends EntitySchema> = Record<
  string,
  (this: Schema, ...args: any[]) => any
>;

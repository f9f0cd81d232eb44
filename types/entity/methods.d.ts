import type { EntitySchema } from "./entity-schema.js";

/**
 * Functions by name, each of which has the entity's data as its `this`. Use it
 * as a constraint or after `satisfies`: an annotation forgets the names and the
 * signatures. For methods that call each other, see `MethodsContext`.
 *
 * An interface has no index signature, so it fits only if you name its keys:
 * `Own extends Methods<User, keyof Own>`. If some of its methods are optional,
 * put `Partial` around that.
 *
 * @typeParam Schema - The entity's data.
 * @typeParam Names - The names of the methods. By default, any.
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
export type Methods<
  Schema extends EntitySchema,
  Names extends PropertyKey = string,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- A method may have any signature, and stays callable.
> = Record<Names, (this: Schema, ...args: any[]) => any>;

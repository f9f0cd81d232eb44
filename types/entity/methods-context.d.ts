import type { EntitySchema } from "./entity-schema.js";
import type { ResolvedMethods } from "./resolved-methods.js";

/**
 * Intersect a factory's parameter with this, and `this` in each method is the
 * whole entity: the data, the prototype and the sibling methods. Return types
 * are still inferred.
 *
 * Constrain `Own` to `object`. Under `Methods<Schema>`, the `this` that it
 * declares wins, and hides the siblings.
 *
 * @typeParam Schema - The entity's data.
 * @typeParam Own - The methods that are being inferred.
 *
 * @example
 * ```ts
 * import type { MethodsContext, ResolvedMethods } from "type-anatomy";
 *
 * declare function entity<S extends object, M extends object = {}>(
 *   config: { data: S; methods?: M } & MethodsContext<S, M>,
 * ): S & ResolvedMethods<S, M>;
 *
 * const square = entity({
 *   data: { side: 2 },
 *   methods: {
 *     area() {
 *       return this.side ** 2;
 *     },
 *     isLarge() {
 *       return this.area() > 100;
 *     },
 *   },
 * });
 *
 * const large = square.isLarge();
 * //    ^? const large: boolean
 * ```
 */
export type MethodsContext<
  Schema extends EntitySchema,
  Own extends object | undefined,
> = ThisType<Schema & ResolvedMethods<Schema, Own>>;

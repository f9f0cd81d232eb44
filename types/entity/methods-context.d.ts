import type { Flatten } from "../internal/flatten.js";
import type { KeyName } from "../internal/keys.js";
import type { Refusal } from "../internal/refusal.js";
import type { EntitySchema } from "./entity-schema.js";
import type { ResolvedMethods } from "./resolved-methods.js";

/** The keys of the data that are also the name of a method. */
type NameClashes<
  Schema extends EntitySchema,
  Own extends object | undefined,
> = Own extends unknown
  ? keyof {
      [
        Key in keyof Schema as Extract<
          KeyName<Key>,
          KeyName<keyof ResolvedMethods<Schema, Own>>
        >
      ]: unknown;
    }
  : never;

/**
 * One clash fails a whole union, because `"ok" | string` is `string`.
 * Distributing also lets a generic caller be checked by its constraints.
 */
type ClashVerdict<
  Schema extends EntitySchema,
  Own extends object | undefined,
> = Schema extends unknown
  ? Own extends unknown
    ? NameClashes<Schema, Own> extends never
      ? "ok"
      : string
    : never
  : never;

type ClashMessage<Name> =
  `The data and a method are both named '${Name extends string ? Name : "[symbol]"}'. Rename one of them.`;

/** `error` makes the argument fail. `methods` puts the error on the method. */
type RenameDemand<Names> = Flatten<{
  error: ClashMessage<Names>;
  methods?: { [Name in Names & PropertyKey]?: ClashMessage<Name> };
}>;

/**
 * Intersect a factory's parameter with this, and `this` in each method is the
 * whole entity: the data, the prototype and the sibling methods. Return types
 * are still inferred. A name that is both data and a method is refused, since
 * the entity can hold only one of the two.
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
> = ThisType<Schema & ResolvedMethods<Schema, Own>> &
  Refusal<ClashVerdict<Schema, Own>, RenameDemand<NameClashes<Schema, Own>>>;

export {};

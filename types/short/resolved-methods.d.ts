import type { PrototypeMethods } from "../entity/prototype-methods.js";
import type { Flatten } from "../internal/flatten.js";

/** The type of `{ ...before, ...after }`, if `After` has no optional key. */
type Overwrite<Before, After> = Flatten<Omit<Before, keyof After> & After>;

/** An author cannot define these. Make it `never` to allow every name. */
type ReservedName = "update" | "getIdentifier";

/**
 * The methods that an entity ends up with: one flat object of the built-in ones
 * and its author's own, which win. `update` and `getIdentifier` are dropped.
 *
 * `undefined` names no method, and nor does `Methods<Schema>`, whose key is
 * `string`. Both give the built-in methods alone.
 *
 * This is the short version. It takes an optional method for a certain
 * override, and loses the methods that stand beside an index signature.
 *
 * @typeParam Schema - The entity's data.
 * @typeParam Own - The author's methods.
 *
 * @example
 * ```ts
 * import type { ResolvedMethods } from "type-anatomy/short";
 *
 * type User = ResolvedMethods<{ name: string }, { toJson(): object }>;
 *
 * type ToJson = User["toJson"];
 * //   ^? type ToJson = () => object
 * ```
 */
export type ResolvedMethods<
  Schema extends object,
  Own extends object | undefined,
> = Own extends undefined
  ? PrototypeMethods<Schema>
  : string extends keyof Own
    ? PrototypeMethods<Schema>
    : Overwrite<PrototypeMethods<Schema>, Omit<Own, ReservedName>>;

export {};

import type { AtMost } from "../internal/at-most.js";
import type { Intersect } from "./union-to-intersection.js";

/**
 * A union of functions, one for each element. Inside a function an element
 * cannot merge with its neighbours, as it would in `Types[number]`.
 */
type Receivers<Types extends readonly unknown[]> = {
  [Index in keyof Types]: (element: Types[Index]) => void;
}[number];

/** An argument that suits every receiver has every element's type. */
type IntersectFixed<Types extends readonly unknown[]> =
  Receivers<Types> extends (element: infer Intersection) => void
    ? Intersection
    : never;

/** Takes the fixed elements off both ends, until a plain array is left. */
type IntersectOpen<
  Types extends readonly unknown[],
  Done = unknown,
> = Types extends readonly [...infer Leading, infer Last]
  ? IntersectOpen<Leading, Last & Done>
  : "0" extends keyof Types
    ? Types extends readonly [unknown?, ...infer Later]
      ? IntersectOpen<Later, Done & Required<Types>[0]>
      : never
    : Done & Intersect<Types[number]>;

/**
 * The intersection of a tuple's elements.
 *
 * An element that is a union stays one, and an `unknown` element erases
 * nothing. `[]` gives `unknown`. For a plain array, the members of the element
 * type are intersected. A union of lists gives a union of results.
 *
 * A tuple of more than 900 elements is a compiler error, because the compiler
 * is worse than quadratic in reading an intersection's properties.
 *
 * @typeParam Types - A tuple or array, mutable or readonly.
 *
 * @example
 * ```ts
 * import type { ArrayToIntersection } from "type-anatomy";
 *
 * type Row = ArrayToIntersection<[{ id: string }, unknown, { k: "a" } | { k: "b" }]>;
 * //   ^? type Row = { id: string; } & ({ k: "a"; } | { k: "b"; })
 * ```
 */
export type ArrayToIntersection<Types extends readonly unknown[]> =
  Types extends unknown
    ? number extends Types["length"]
      ? IntersectOpen<Types>
      : IntersectFixed<Required<AtMost<900, Types>>>
    : never;

export {};

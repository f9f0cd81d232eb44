import type { UnionToIntersection } from "./union-to-intersection.js";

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
    : Done & UnionToIntersection<Types[number]>;

/**
 * A fuse: on too long a list it never ends, which is an immediate error. The
 * compiler is worse than quadratic in reading an intersection's properties.
 */
type Fuse<Types> = "900" extends keyof Types ? Fuse<Types> : unknown;

/**
 * The intersection of a tuple's elements.
 *
 * An element that is a union stays one, and an `unknown` element erases
 * nothing. `[]` gives `unknown`. For a plain array, the members of the element
 * type are intersected. A union of lists gives a union of results.
 *
 * A tuple of more than 900 elements is a compiler error.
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
      : Fuse<Types> & IntersectFixed<Required<Types>>
    : never;

export {};

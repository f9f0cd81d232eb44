/** An argument that suits every one of these functions has every member's type. */
export type Intersect<Union> = (
  Union extends unknown ? (member: Union) => void : never
) extends (member: infer Intersection) => void
  ? Intersection
  : never;

/**
 * `unknown`, which is what reading a missing property gives. While `Union` is
 * generic, the compiler goes by the constraint, and takes it for `never`.
 */
type LateUnknown<Union> =
  Record<Union & string, never> extends infer Empty extends Record<
    string,
    never
  >
    ? Empty["missing"]
    : never;

/**
 * The intersection of a union's members. In generic code it is assignable to
 * the union.
 *
 * `boolean` is the union `true | false`, so it gives `never`. `never` has no
 * members, so it gives `unknown`. To intersect a list of types that may
 * themselves be unions, use `ArrayToIntersection`.
 *
 * @typeParam Union - The members to intersect.
 *
 * @example
 * ```ts
 * import type { UnionToIntersection } from "type-anatomy";
 *
 * type Both = UnionToIntersection<{ id: string } | { name: string }>;
 * //   ^? type Both = { id: string; } & { name: string; }
 * ```
 */
export type UnionToIntersection<Union> =
  // Only `never` fails this test, so generic code must not see its `unknown`.
  Intersect<Union> extends infer Intersection extends Union
    ? Intersection
    : LateUnknown<Union>;

export {};

/**
 * The intersection of a union's members.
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
  // An argument that suits every one of these functions has every member's type.
  (Union extends unknown ? (member: Union) => void : never) extends (
    member: infer Intersection,
  ) => void
    ? Intersection
    : never;

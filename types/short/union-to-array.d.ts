import type { LastMember } from "../union/peel.js";

/** Moves the last member to the front of `Done`, until none is left. */
type ListMembers<Union, Done extends unknown[]> = [Union] extends [never]
  ? Done
  : ListMembers<
      Exclude<Union, LastMember<Union>>,
      [LastMember<Union>, ...Done]
    >;

/**
 * A tuple of the members of a union. `never` gives `[]`.
 *
 * This is the short version. Its order is the compiler's, which can change with
 * the compiler's version and with unrelated code, so rely only on the length
 * and the members. It can lose a member that is assignable to another, and it
 * takes seconds on several hundred.
 *
 * @typeParam Union - The members to list.
 *
 * @example
 * ```ts
 * import type { UnionToArray } from "type-anatomy/short";
 *
 * type Count = UnionToArray<"set" | "go" | "get">["length"];
 * //   ^? type Count = 3
 * ```
 */
export type UnionToArray<Union> = ListMembers<Union, []>;

export {};

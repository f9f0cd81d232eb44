import type { MembersOfKind, NonString } from "./member-kind.js";
import type { Getters, Peel } from "./peel.js";
import type { SortByText, SortIntegers } from "./sort-by-text.js";
import type { SortStrings } from "./sort-strings.js";

type IfPresent<Constant, Constants> = Constant extends Constants
  ? [Constant]
  : [];

type OrderConstants<Constants> = [
  ...IfPresent<false, Constants>,
  ...IfPresent<true, Constants>,
  ...IfPresent<null, Constants>,
  ...IfPresent<undefined, Constants>,
];

/** Each kind of member in its own order. Most unions have none of these. */
type OrderNonStrings<Union> = [Union] extends [never]
  ? []
  : [
      ...SortIntegers<MembersOfKind<Union, "integer">>,
      ...OrderConstants<MembersOfKind<Union, "constant">>,
      ...SortByText<MembersOfKind<Union, "text">>,
      ...Peel<MembersOfKind<Union, "other">>,
    ];

type OrderMembers<Union> = [
  ...SortStrings<MembersOfKind<Union, "string"> & string>,
  ...OrderNonStrings<MembersOfKind<Union, NonString>>,
];

/**
 * Only `any` still accepts `unknown` after this intersection. It is also a
 * fuse: 10,000 members, which no tuple holds, make it a union that the compiler
 * refuses at once (TS2590), and not after it has sorted them all.
 */
export type CannotBeSorted<
  Union,
  Ten = Getters<0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9>,
> = unknown extends Union & Ten ? true : false;

/**
 * A tuple that has each member of a union exactly once, in an order that does
 * not depend on the compiler or on other files.
 *
 * String literals come first, ascending by character code (promised for
 * printable ASCII). Then come non-negative integer literals, ascending, and
 * then `false`, `true`, `null` and `undefined`. All else follows in
 * unspecified order, enum members included.
 *
 * `never` gives `[]`, `any` gives `[any]` and `unknown` gives `[unknown]`.
 *
 * More than 9,999 members are a compiler error, and so are more than 316 that
 * have no text form, such as object types.
 *
 * @typeParam Union - The members to list.
 *
 * @example
 * ```ts
 * import type { UnionToArray } from "type-anatomy";
 *
 * type Verbs = UnionToArray<"set" | "go" | "get">;
 * //   ^? type Verbs = ["get", "go", "set"]
 *
 * type Mixed = UnionToArray<null | 10 | boolean | 9 | "a">;
 * //   ^? type Mixed = ["a", 9, 10, false, true, null]
 * ```
 */
export type UnionToArray<Union> =
  // The last test tells generic code that the result is a list of the members.
  (
    CannotBeSorted<Union> extends true ? [Union] : OrderMembers<Union>
  ) extends infer Members extends unknown[]
    ? Members extends Union[]
      ? Members
      : never
    : never;

export {};

import type { SortByValue, SortObjects } from "./break-ties.js";
import type { MembersOfKind, NonString } from "./member-kind.js";
import type { Peel } from "./peel.js";
import type { SortIntegers } from "./sort-by-label.js";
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

/** Each kind of member in its own order. Most unions have only strings. */
type OrderMembers<Union, Others = MembersOfKind<Union, NonString>> = [
  Others,
] extends [never]
  ? SortStrings<Union & string>
  : [
      ...SortStrings<MembersOfKind<Union, "string"> & string>,
      ...SortIntegers<MembersOfKind<Others, "integer">>,
      ...OrderConstants<MembersOfKind<Others, "constant">>,
      ...SortByValue<MembersOfKind<Others, "text">>,
      ...SortObjects<MembersOfKind<Others, "object">>,
      ...Peel<MembersOfKind<Others, "other">>,
    ];

/**
 * `true` for `any`. It is also a size guard: with 10,000 members, which no
 * tuple holds, the compiler refuses the intersection at once (TS2590). `Ten`
 * holds numbers, so that its pairs with strings are `never` and take no memory.
 * It has a brand because two unions of plain primitives are intersected without
 * counting the pairs.
 */
export type CannotBeSorted<
  Union,
  Ten = (0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9) & { brand: 1 },
> = unknown extends Union & Ten ? true : false;

/**
 * A tuple that has each member of a union exactly once, in an order that does
 * not depend on the compiler or on other files.
 *
 * String literals come first, ascending by character code (promised for
 * printable ASCII). Then come non-negative integer literals, ascending, and
 * then `false`, `true`, `null` and `undefined`. All else follows. There, the
 * members of one enum ascend by value, and object types by their discriminant:
 * the first key at which each has one literal. Other keys break ties.
 *
 * `never` gives `[]`, `any` gives `[any]` and `unknown` gives `[unknown]`.
 *
 * More than 9,999 members are a compiler error, and so are more than 316 that
 * no text tells apart. The order of such members is unspecified.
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

import type { UnionToIntersection } from "./union-to-intersection.js";

/**
 * Whether two members of one union are the same member. Assignability cannot
 * tell, and nor can equality of shape. But `Left | Right` collapses to `Right`
 * only then, and these two signatures match only if it has collapsed.
 */
export type IsSameMember<Left, Right> =
  (<Probe>() => Probe extends Left | Right ? 1 : 2) extends <
    Probe,
  >() => Probe extends Right ? 1 : 2
    ? true
    : false;

/** An intersection of functions is a list of overloads; `infer` reads the last. */
type LastMember<Union> =
  UnionToIntersection<
    Union extends unknown ? () => Union : never
  > extends () => infer Last
    ? Last
    : never;

/** Unlike `Exclude`, this keeps the members that are assignable to `Member`. */
type Without<Union, Member> = Union extends unknown
  ? IsSameMember<Union, Member> extends true
    ? never
    : Union
  : never;

type PeelEach<Union, Done extends unknown[] = [], Last = LastMember<Union>> = [
  Union,
] extends [never]
  ? Done
  : PeelEach<Without<Union, Last>, [Last, ...Done]>;

type Boxed<Union> = Union extends unknown ? [Union] : never;

/**
 * The members in the compiler's order, taken off one at a time.
 *
 * That takes cubic time, so the pairs are a fuse: the compiler refuses to build
 * a union of 100,000, which turns minutes of work on 317 members or more into
 * an immediate error (TS2590).
 */
export type Peel<Union> = [...Boxed<Union>, ...Boxed<Union>] extends unknown
  ? PeelEach<Union>
  : never;

export {};

import type { Intersect } from "./union-to-intersection.js";

/**
 * Whether two members of one union are the same member. The two signatures
 * match only if `Left | Right` is identical to `Right`, and a union of two
 * members is not, even if they have the same shape.
 */
export type IsSameMember<Left, Right> =
  (<Probe>() => Probe extends Left | Right ? 1 : 2) extends <
    Probe,
  >() => Probe extends Right ? 1 : 2
    ? true
    : false;

/**
 * Wrapping each member equals wrapping the whole only if there is just one.
 * Unlike `IsSingle`, it suits objects, of which one may be assignable to
 * another.
 */
export type IsOneMember<Union> = IsSameMember<
  Union extends unknown ? [Union] : never,
  [Union]
>;

type Getters<Union> = Union extends unknown ? () => Union : never;

/** An intersection of functions is a list of overloads; `infer` reads the last. */
export type LastMember<Union> =
  Intersect<Getters<Union>> extends () => infer Last ? Last : never;

/** `Exclude` would also drop each other member that is assignable to `Member`. */
type WithoutMember<Union, Member> = Union extends Member
  ? IsSameMember<Union, Member> extends true
    ? never
    : Union
  : Union;

type PeelEach<Union, Done extends unknown[] = [], Last = LastMember<Union>> = [
  Union,
] extends [never]
  ? Done
  : PeelEach<WithoutMember<Union, Last>, [Last, ...Done]>;

/** `&` distributes over both sides, which gives one member for each pair. */
type Pairs<Union> = Getters<Union> & Getters<Getters<Union>>;

/**
 * The members in the compiler's order. That takes cubic time, so the pairs are
 * a size guard: 317 members have over 100,000, which the compiler refuses at
 * once (TS2590). It then reads `Pairs` as `any`, which accepts `unknown`.
 */
export type Peel<Union> =
  unknown extends Pairs<Union> ? never : PeelEach<Union>;

export {};

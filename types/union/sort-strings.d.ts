import type { LowestCharacter } from "./lowest-character.js";
import type { Peel } from "./peel.js";

/** `true` for one string, `false` for a union of several. */
export type IsSingle<Text, Whole = Text> = Text extends unknown
  ? Whole & string extends Text
    ? true
    : false
  : never;

/**
 * Sorts the group of each of `Characters`, the lowest first. An intersection
 * with a pattern keeps the strings that fit it. The last group is a tail call,
 * so it adds nothing to the depth.
 */
type JoinGroups<
  Texts extends string,
  Prefix extends string,
  Characters extends string,
  Done extends string[],
  Next extends string = LowestCharacter<Characters>,
> = `${Next}` extends never
  ? JoinAsListed<Texts, Prefix, Peel<Characters>, Done>
  : `${Characters}` extends Next
    ? SortGroup<Texts & `${Prefix}${Next}${string}`, `${Prefix}${Next}`, Done>
    : JoinGroups<
        Texts,
        Prefix,
        Exclude<Characters, Next>,
        [
          ...Done,
          ...SortStrings<
            Texts & `${Prefix}${Next}${string}`,
            `${Prefix}${Next}`
          >,
        ]
      >;

/** The groups of the characters that the table lacks, in the compiler's order. */
type JoinAsListed<
  Texts,
  Prefix extends string,
  Characters,
  Done extends string[],
> = Characters extends [infer Next extends string, ...infer Later]
  ? JoinAsListed<
      Texts,
      Prefix,
      Later,
      [
        ...Done,
        ...SortStrings<Texts & `${Prefix}${Next}${string}`, `${Prefix}${Next}`>,
      ]
    >
  : Done;

/**
 * Sorts strings that all start with `Prefix`. The template around `Texts` stops
 * it from distributing, so that `Next` is the next character of every one.
 */
type SortGroup<
  Texts extends string,
  Prefix extends string,
  Done extends string[],
> =
  IsSingle<Texts> extends true
    ? [...Done, Texts]
    : Prefix extends Texts
      ? SortGroup<Exclude<Texts, Prefix>, Prefix, [...Done, Prefix]>
      : `${Texts}` extends `${Prefix}${infer Next}${string}`
        ? IsSingle<Next> extends true
          ? SortGroup<Texts, `${Prefix}${Next}`, Done>
          : JoinGroups<Texts, Prefix, Next, Done>
        : never;

/**
 * String literals that start with `Prefix`, ascending by character code. The
 * `infer` states that the result is a list. Left to prove that by itself, the
 * compiler would follow the recursion until it gave up.
 */
export type SortStrings<Texts extends string, Prefix extends string = ""> = [
  Texts,
] extends [never]
  ? []
  : SortGroup<Texts, Prefix, []> extends infer Sorted extends string[]
    ? Sorted
    : never;

export {};

import type { OrderCharacters } from "./order-characters.js";

type FirstCharacter<Text> = Text extends `${infer First}${string}`
  ? First
  : never;

type AfterFirstCharacter<Text> = Text extends `${string}${infer Rest}`
  ? Rest
  : never;

/** `true` for one string, `false` for a union of several. */
export type IsSingle<Text, Whole = Text> = Text extends unknown
  ? [Whole] extends [Text]
    ? true
    : false
  : never;

/**
 * `"get" | "go" | "set"` gives `{ g: "et" | "o"; s: "et" }`: members that are
 * renamed to the same key share one property.
 */
type SplitByFirstCharacter<Texts extends string> = {
  [Text in Texts as FirstCharacter<Text>]: AfterFirstCharacter<Text>;
};

/**
 * Sorts each group, in the order of `Characters`. The last group is a tail
 * call, so it adds nothing to the depth.
 */
type JoinGroups<
  Groups extends Record<string, string>,
  Characters,
  Prefix extends string,
  Done extends string[],
> = Characters extends [infer Next extends string, ...infer Later]
  ? Later extends []
    ? SortRests<Groups[Next], `${Prefix}${Next}`, Done>
    : JoinGroups<
        Groups,
        Later,
        Prefix,
        [...Done, ...SortStrings<Groups[Next], `${Prefix}${Next}`>]
      >
  : Done;

/** `Rests` is what is left of the strings after `Prefix`, which they all share. */
type SortRests<
  Rests extends string,
  Prefix extends string,
  Done extends string[],
> = [Rests] extends [never]
  ? Done
  : IsSingle<Rests> extends true
    ? [...Done, `${Prefix}${Rests}`]
    : "" extends Rests
      ? SortRests<Exclude<Rests, "">, Prefix, [...Done, Prefix]>
      : IsSingle<FirstCharacter<Rests>> extends true
        ? SortRests<
            AfterFirstCharacter<Rests>,
            `${Prefix}${FirstCharacter<Rests>}`,
            Done
          >
        : JoinGroups<
            SplitByFirstCharacter<Rests>,
            OrderCharacters<FirstCharacter<Rests>>,
            Prefix,
            Done
          >;

/**
 * String literals, ascending by character code, each with `Prefix` before it.
 * The `infer` states that the result is a list. Left to prove that by itself,
 * the compiler would follow the recursion until it gave up.
 */
export type SortStrings<Texts extends string, Prefix extends string = ""> =
  SortRests<Texts, Prefix, []> extends infer Sorted extends string[]
    ? Sorted
    : never;

export {};

import type { Peel } from "./peel.js";

/** Printable ASCII by character code, after the `\0` that separates labels. */
type CharacterTable =
  "\0 !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~";

/** The part of the table before a character. */
type Before<Character extends string> =
  CharacterTable extends `${infer Start}${Character}${string}` ? Start : never;

/**
 * The character that has none of the others before it in the table, or `never`
 * if the table has none of them.
 */
type LowestCharacter<
  Character extends string,
  HasAnother extends string = `${string}${Character}${string}`,
> = Character extends unknown
  ? Before<Character> extends HasAnother
    ? never
    : Character
  : never;

/** Single characters in the table's order, then those that it does not have. */
export type OrderCharacters<
  Characters extends string,
  Done extends string[] = [],
  Lowest extends string = LowestCharacter<Characters>,
> = [Characters] extends [never]
  ? Done
  : [Lowest] extends [never]
    ? [...Done, ...Peel<Characters>]
    : OrderCharacters<Exclude<Characters, Lowest>, [...Done, Lowest]>;

export {};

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
export type LowestCharacter<
  Character extends string,
  HasAnother extends string = `${string}${Character}${string}`,
> = Character extends unknown
  ? Before<Character> extends HasAnother
    ? never
    : Character
  : never;

export {};

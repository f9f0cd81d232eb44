/** One `x` for each character. */
type Tally<
  Text,
  Done extends string = "",
> = Text extends `${string}${infer Rest}` ? Tally<Rest, `${Done}x`> : Done;

/** The characters of a label, each with its match from the other end. */
type Opposites = " -y .x 09 18 27 36 45 54 63 72 81 90 x. y-";

/** Swaps each character for its opposite, so that labels sort in reverse. */
type Mirror<Label> = Label extends `${infer First}${infer Rest}`
  ? Opposites extends `${string} ${First}${infer Opposite}${string}`
    ? `${Opposite}${Mirror<Rest>}`
    : never
  : "";

/**
 * A text that sorts as the number does. Digits come before `x`, so `"x9"` is
 * lower than `"xx10"`. The `~` puts -1 after -1.5, and `"yy"` is for infinity.
 */
export type NumberLabel<Text> = Text extends `-${infer Size}`
  ? `-${Mirror<NumberLabel<Size>>}~`
  : Text extends `${bigint}`
    ? `${Tally<Text>}${Text}`
    : Text extends `${infer Digits}e+${infer Exponent}`
      ? `y${NumberLabel<Exponent>}${Digits}`
      : Text extends `${infer Digits}e-${infer Exponent}`
        ? `x0-${Mirror<NumberLabel<Exponent>>}${Digits}`
        : Text extends `${infer Whole}.${infer Fraction}`
          ? `${NumberLabel<Whole>}.${Fraction}`
          : "yy";

export {};

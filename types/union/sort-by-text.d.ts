import type { Peel } from "./peel.js";
import type { SortStrings } from "./sort-strings.js";

/** What a template literal type can print. */
export type Printable = string | number | bigint;

type LookUp<Table extends Record<string, unknown>, Keys extends string[]> = {
  [Index in keyof Keys]: Table[Keys[Index]];
};

/** A table's values, in the order of its keys. */
type ValuesByKey<Table extends Record<string, unknown>> =
  LookUp<Table, SortStrings<keyof Table & string>> extends infer Values extends
    unknown[]
    ? Values
    : never;

/** One `x` for each character. */
type Tally<
  Text,
  Done extends string = "",
> = Text extends `${string}${infer Rest}` ? Tally<Rest, `${Done}x`> : Done;

/**
 * A text that sorts as the integer does. Digits come before `x`, so `"x9"` is
 * lower than `"xx10"`. From 1e21 on, numbers print with an exponent.
 */
type IntegerKey<Text extends string> =
  Text extends `${infer Mantissa}e+${infer Exponent}`
    ? `y${Tally<Exponent>}${Exponent}${Mantissa}`
    : `${Tally<Text>}${Text}`;

/** Non-negative integer literals, ascending. */
export type SortIntegers<Integers extends Printable> = ValuesByKey<{
  [Integer in Integers as IntegerKey<`${Integer}`>]: Integer;
}>;

type PeelGroups<Groups, Done extends unknown[] = []> = Groups extends [
  infer Group,
  ...infer Later,
]
  ? PeelGroups<Later, [...Done, ...Peel<Group>]>
  : Done;

/**
 * Enum members, bigints and other numbers, by their text. Only members that
 * print alike, such as `1n` and an enum's `1`, are left to be peeled apart.
 */
export type SortByText<Members extends Printable> = PeelGroups<
  ValuesByKey<{ [Member in Members as `${Member}`]: Member }>
>;

export {};

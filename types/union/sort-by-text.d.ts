import type { LastMember, Without } from "./peel.js";
import type { SortStrings } from "./sort-strings.js";

/** What a template literal type can print. */
export type Printable = string | number | bigint;

/**
 * The compiler evaluates an `as` clause anew at each look-up in its table. A
 * conditional type is cached; a bare template would be printed in full again.
 */
type TextOf<Member> = Member extends Printable ? `${Member}` : never;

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
export type SortIntegers<Integers> = ValuesByKey<{
  [Integer in Integers as IntegerKey<TextOf<Integer>>]: Integer;
}>;

/** Members that print alike, such as `1n` and an enum's `1`, share a group. */
type GroupByText<Members> = ValuesByKey<{
  [Member in Members as TextOf<Member>]: Member;
}>;

type OneOfEach<Groups extends unknown[]> = {
  [Index in keyof Groups]: LastMember<Groups[Index]>;
};

type LeftOver<Groups extends unknown[]> = {
  [Index in keyof Groups]: Without<Groups[Index], LastMember<Groups[Index]>>;
}[number];

/** Enum members, bigints and other numbers. A round takes one for each text. */
export type SortByText<
  Members,
  Done extends unknown[] = [],
  Groups extends unknown[] = GroupByText<Members>,
> = [Members] extends [never]
  ? Done
  : SortByText<LeftOver<Groups>, [...Done, ...OneOfEach<Groups>]>;

export {};

import type { KindOf, Printable, TextOf } from "./member-kind.js";
import type { NumberLabel } from "./number-label.js";
import type { SortStrings } from "./sort-strings.js";

/** An object literal in its place would keep every type parameter in scope. */
export interface Labelled<Label, Member> {
  label: Label;
  member: Member;
}

type LookUp<Table extends Record<string, unknown>, Labels extends string[]> = {
  [Index in keyof Labels]: Table[Labels[Index]];
};

/** A table's values, in the order of its keys. */
export type ValuesByLabel<Table extends Record<string, unknown>> =
  LookUp<Table, SortStrings<keyof Table & string>> extends infer Values extends
    unknown[]
    ? Values
    : never;

/** Non-negative integer literals, ascending. */
export type SortIntegers<Integers> = ValuesByLabel<{
  [Integer in Integers as NumberLabel<TextOf<Integer>>]: Integer;
}>;

/** `\0` separates one label from the next, so none may contain it. */
type Cut<Text> = Text extends `${infer Start}\0${string}` ? Start : Text;

/** A text that sorts as the literal does. `string` stands for no label. */
export type LabelOf<Literal> = Literal extends Printable
  ? {
      string: Cut<`a${Literal}`>;
      integer: `b${NumberLabel<`${Literal}`>}`;
      text: Literal extends string
        ? Cut<`c${Literal}`>
        : `d${NumberLabel<`${Literal}`>}`;
      [kind: string]: string;
    }[KindOf<Literal>]
  : string;

export {};

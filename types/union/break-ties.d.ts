import type { Discriminants, Tagged } from "./discriminant.js";
import type { NumberLabel } from "./number-label.js";
import type { IsOneMember, Peel } from "./peel.js";
import type { LabelOf, Labelled, ValuesByLabel } from "./sort-by-label.js";
import type { SortStrings } from "./sort-strings.js";

/** A conditional, for speed: it is cached, and the `as` clause below is not. */
type LabelIn<Entry> = Entry extends { label: string } ? Entry["label"] : never;

/** Members that have the same label share one property. */
type FileByLabel<Entries extends { member: unknown }> = {
  [Entry in Entries as LabelIn<Entry>]: Entry["member"];
};

/** Each element, labelled by its position. */
type Numbered<List extends unknown[]> = {
  [Index in keyof List]: Labelled<NumberLabel<Index>, List[Index]>;
}[number];

/** Labels members by the first of their discriminants, or else peels them. */
type TellApart<
  Members,
  Keys = SortStrings<Discriminants<Members>>,
> = Keys extends { 0: string }
  ? Tagged<Members, Keys[0]>
  : Numbered<Peel<Members>>;

/** Members that share a label get a second one after it, and so on. */
type BreakTies<
  Groups,
  Prefix extends string = "",
  Label extends keyof Groups = keyof Groups,
> = Label extends string
  ? IsOneMember<Groups[Label]> extends true
    ? Labelled<`${Prefix}${Label}`, Groups[Label]>
    : BreakTies<FileByLabel<TellApart<Groups[Label]>>, `${Prefix}${Label}\0`>
  : never;

type SortGroups<Groups> =
  BreakTies<Groups> extends infer Entries extends { member: unknown }
    ? ValuesByLabel<FileByLabel<Entries>>
    : never;

/** Enum members, bigints and other numbers, by their value. */
export type SortByValue<Members> = SortGroups<{
  [Member in Members as LabelOf<Member>]: Member;
}>;

/** Object types, by their discriminants. */
export type SortObjects<Objects> =
  Discriminants<Objects> extends never
    ? Peel<Objects>
    : SortGroups<FileByLabel<TellApart<Objects>>>;

export {};

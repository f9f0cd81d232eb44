import type { Capture } from "../internal/if-given.js";
import type { PossibleKeys, ValueAt } from "../internal/keys.js";
import type { Refusal } from "../internal/refusal.js";
import type { AlwaysListed, ArgumentKeys } from "./dependencies.js";
import type { FindCycle } from "./dependency-cycle.js";
import type { ServiceOptions } from "./service-options.js";
import type { NewNameVerdict, TagVerdict } from "./verdicts.js";

type NamesIn<List> = Extract<List, readonly unknown[]>[number] & string;

/** The union of the names in one of an entry's lists, on any side of a ternary. */
export type Listed<Entry, Key> = NamesIn<ValueAt<Entry, Key>>;

/** An entry's tags, whether they stand in it or in its `options`. */
export type ListedTags<Entry> =
  "options" extends PossibleKeys<Entry>
    ? Listed<Entry | ValueAt<Entry, "options">, "tags">
    : Listed<Entry, "tags">;

/** A factory whose parameter is still to be typed is `unknown` in the outline. */
type Sibling<Entry, Name extends string> = Entry extends {
  factory: (dependencies: never) => infer Value;
}
  ? Value
  : Entry extends { instance: infer Value } | (() => infer Value)
    ? Value
    : {
        error: `Annotate the factory of ${Name}, or register it in an earlier call`;
      };

/**
 * A factory is given the services that it listed, old or new, awaited. Without
 * the `& object`, 5.0 takes an entry's options for excess properties.
 */
type FactoryIn<Services, Batch, List> = ((dependencies: {
  readonly [
    Needed in keyof ArgumentKeys<NamesIn<List>, AlwaysListed<List>> as Needed
  ]: Awaited<
    Needed extends keyof Batch & string
      ? Sibling<Batch[Needed] & object, Needed>
      : Services[Needed & keyof Services]
  >;
}) => unknown) & {};

/** An entry that is only a factory has listed no dependencies. */
type BareFactory = ((dependencies: {}) => unknown) & {};

/**
 * Types each factory's parameter. `Outline` is inferred backwards through two
 * mapped types, which works before the factories have types of their own.
 * An entry that awaits no type, as a bare factory does, is inferred whole.
 * `Word` keeps the lists' strings literal, and `[]` makes tuples of them.
 * `Capture` keeps a factory out of its own context, where the type of a literal
 * result would depend on itself.
 */
type Outlined<Services, Outline, Word> = {
  [Name in keyof Outline]: Capture<
    | Outline[Name]
    | {
        [Key in keyof Outline[Name]]: Outline[Name][Key];
      }
  > & {
    factory: FactoryIn<
      Services,
      Outline,
      ValueAt<Outline[Name], "dependencies">
    >;
    dependencies: Word[] | [];
    tags: Word[];
    options: { tags: Word[] };
  };
};

type Arrows<Path, Text extends string = ""> = Path extends [
  infer Name extends string,
  ...infer Rest,
]
  ? Arrows<Rest, Text extends "" ? Name : `${Text} -> ${Name}`>
  : Text;

/** A cycle is reported once, at the name where its path starts. */
type CycleVerdict<Name, Cycle extends string[]> = Name extends Cycle[0]
  ? `Dependency cycle: ${Arrows<Cycle>}`
  : "ok";

type FactoryEntry<Services, Batch, Entry, Verdict> = {
  factory: FactoryIn<Services, Batch, ValueAt<Entry, "dependencies">>;
  dependencies?:
    | (readonly ((keyof Services | keyof Batch) & string)[] & Refusal<Verdict>)
    | undefined;
} & {};

/** Ties a demand to one side of a ternary, so that the other cannot pass by it. */
type OnlyFor<Entry, Whole> = [Whole] extends [Entry] ? unknown : Entry;

/** A factory, bare or not, or an instance. Each side of a ternary is judged alone. */
type Provider<Services, Batch, Entry, Verdict, Whole = Entry> = Entry extends (
  dependencies: never,
) => unknown
  ? BareFactory
  : Entry extends { instance: unknown }
    ? { instance: unknown; factory?: undefined }
    : FactoryEntry<Services, Batch, Entry, Verdict> & OnlyFor<Entry, Whole>;

type EntryOptions<Tag extends string> = ServiceOptions<Tag> & {
  options?: ServiceOptions<Tag> | undefined;
} & Refusal<TagVerdict<Tag>>;

/** What each entry must be, now that the whole batch is known. */
type CheckedBatch<Services, Batch, Cycle extends string[]> = {
  [Name in keyof Batch]: EntryOptions<ListedTags<Batch[Name]>> &
    Provider<Services, Batch, Batch[Name], CycleVerdict<Name, Cycle>> &
    Refusal<NewNameVerdict<Services, `${Name & (string | number)}`>>;
};

/** The names that some run leaves out, or gives no entry. */
type Absent<Batch, Name = PossibleKeys<Batch>> = Name extends keyof Batch
  ? [Batch[Name]] extends [object | string | number]
    ? never
    : Name
  : Name;

/** Each name with the siblings that it depends on. Numeric names become text. */
type SiblingEdges<Batch> = {
  [Name in keyof Batch as `${Name & (string | number)}`]: Extract<
    Listed<Batch[Name], "dependencies">,
    keyof Batch
  >;
};

type CycleOf<Batch> = Batch extends unknown
  ? FindCycle<SiblingEdges<Batch>>
  : never;

/**
 * The argument of `registerMany`. `Batch` stays empty while any factory awaits
 * its parameter's type, so the first branch types them and the second checks
 * the result. `infer Read` keeps the second branch out of inference.
 */
export type Definitions<Services, Batch, Outline, Word> =
  PossibleKeys<Batch> extends never
    ? Batch | Outlined<Services, Outline, Word> | Record<string, BareFactory>
    : [Batch] extends [infer Read]
      ? Absent<Read> extends never
        ? CheckedBatch<Services, Read, CycleOf<Read>>
        : `${Absent<Read> & (string | number)} may be absent: always register it, and put the condition in its factory`
      : never;

export {};

import type { Refusal } from "../internal/refusal.js";
import type { DependencyCycle } from "./dependency-cycle.js";
import type { ServiceOptions } from "./service-options.js";
import type { NewNameVerdict, TagVerdict } from "./verdicts.js";

/** The union of the names in one of an entry's lists. */
type Listed<Entry, List> = Extract<
  Entry[List & keyof Entry],
  readonly unknown[]
>[number] &
  string;

/** A factory whose parameter is still to be typed is `unknown` in the outline. */
type Sibling<Entry, Name extends string> = Entry extends {
  factory: (dependencies: never) => infer Value;
}
  ? Value
  : Entry extends { instance: infer Value }
    ? Value
    : {
        error: `Annotate the factory of ${Name}, or register it in an earlier call`;
      };

/** A factory is given the services that it listed, old or new, awaited. */
type FactoryIn<Services, Batch, Name extends keyof Batch> = ((dependencies: {
  readonly [Needed in Listed<Batch[Name], "dependencies">]: Awaited<
    Needed extends keyof Batch
      ? Sibling<Batch[Needed], Needed>
      : Services[Needed & keyof Services]
  >;
}) => unknown) & {};

/**
 * Types each factory's parameter. `Outline` is inferred backwards through two
 * mapped types, which works before the factories have types of their own.
 * `Word` keeps the lists' strings literal.
 */
type Outlined<Services, Outline, Word> = {
  [Name in keyof Outline]: {
    [Key in keyof Outline[Name]]: Outline[Name][Key];
  } & {
    factory: FactoryIn<Services, Outline, Name>;
    dependencies: Word[];
    tags: Word[];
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

type FactoryEntry<
  Services,
  Batch,
  Name extends keyof Batch,
  Cycle extends string[],
> = {
  factory: FactoryIn<Services, Batch, Name>;
  dependencies?:
    | (readonly ((keyof Services | keyof Batch) & string)[] &
        Refusal<CycleVerdict<Name, Cycle>>)
    | undefined;
} & {};

/** What each entry must be, now that the whole batch is known. */
type Checked<Services, Batch, Cycle extends string[]> = {
  [Name in keyof Batch]: ServiceOptions<Listed<Batch[Name], "tags">> &
    ("instance" extends keyof Batch[Name]
      ? { instance: unknown }
      : FactoryEntry<Services, Batch, Name, Cycle>) &
    Refusal<NewNameVerdict<Services, `${Name & (string | number)}`>> &
    Refusal<TagVerdict<Listed<Batch[Name], "tags">>>;
};

type CycleOf<Batch> = DependencyCycle<{
  [Name in keyof Batch]: Extract<
    Listed<Batch[Name], "dependencies">,
    keyof Batch
  >[];
}>;

/**
 * The argument of `registerMany`. `Batch` stays empty while any factory awaits
 * its parameter's type, so the first branch types them and the second checks
 * the result. `infer Read` keeps the second branch out of inference.
 */
export type Definitions<Services, Batch, Outline, Word> =
  keyof Batch extends never
    ? Batch | Outlined<Services, Outline, Word>
    : Batch extends infer Read
      ? Checked<Services, Read, CycleOf<Read>>
      : never;

export {};

import type { Flatten } from "../internal/flatten.js";

type ValueOf<State> = State extends { value: infer Value } ? Value : never;

/** Distributes, so that a condition of "maybe" gives both answers. */
export type If<Condition, Then, Else> = Condition extends true ? Then : Else;

/** What a verdict makes of its key. */
type KeyPresence<Verdict> = true extends Verdict
  ? false extends Verdict
    ? "optional"
    : "required"
  : "absent";

type NameIf<Name, Verdict, Wanted> =
  KeyPresence<Verdict> extends Wanted ? Name : never;

/**
 * The values of some columns. A verdict of `true` makes a key required, `false`
 * leaves it out, and `boolean`, which is "maybe", makes it optional.
 */
export type View<
  States,
  Verdicts extends { [Name in keyof States]: unknown },
> = Flatten<
  {
    [Name in keyof States as NameIf<Name, Verdicts[Name], "required">]: ValueOf<
      States[Name]
    >;
  } & {
    [
      Name in keyof States as NameIf<Name, Verdicts[Name], "optional">
    ]?: ValueOf<States[Name]>;
  }
>;

export {};

import type { Flatten } from "../internal/flatten.js";

type ValueOf<State> = State extends { value: infer Value } ? Value : never;

/** Distributes, so that a condition of "maybe" gives both answers. */
export type If<Condition, Then, Else> = Condition extends true ? Then : Else;

/** `Name`, if its verdict is exactly `Wanted`. */
type NameIf<Name, Verdict, Wanted> = [Verdict & boolean, Wanted] extends [
  Wanted,
  Verdict,
]
  ? Name
  : never;

/**
 * The values of some columns. A verdict of `true` makes a key required, `false`
 * leaves it out, and `boolean`, which is "maybe", makes it optional.
 */
export type View<
  States,
  Verdicts extends { [Name in keyof States]: unknown },
> = Flatten<
  {
    [Name in keyof States as NameIf<Name, Verdicts[Name], true>]: ValueOf<
      States[Name]
    >;
  } & {
    [Name in keyof States as NameIf<Name, Verdicts[Name], boolean>]?: ValueOf<
      States[Name]
    >;
  }
>;

export {};

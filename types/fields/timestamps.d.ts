import type { UnlessFault } from "../internal/explained.js";
import type { Flatten } from "../internal/flatten.js";
import type { IndexKeys } from "../internal/free-keys.js";
import type { Capture, IfGiven } from "../internal/if-given.js";
import type { Refusal } from "../internal/refusal.js";
import type { Strictest } from "../internal/strictest.js";
import type { Columns } from "./columns.js";

/** The names of the columns, less the `string` of a generic constraint. */
type Declared<Fields> = string extends keyof Fields
  ? never
  : keyof Columns<Fields>;

/** A timestamp's new name must be a literal that no other key has. */
type RenameVerdict<Fields, Name extends string, Other> =
  Name extends IndexKeys<Name>
    ? "A timestamp's name must be a literal"
    : Fields extends unknown
      ? Name extends "id" | Other | Declared<Fields>
        ? `The record already has a key named ${Name}`
        : "ok"
      : never;

/**
 * The names that a timestamp can have: the usual one too, if none may be given.
 * A bare `undefined` leaves `Given` at its constraint, `string`.
 */
type NamesFor<
  Argument,
  Usual extends string,
  Given extends string,
> = string extends Given
  ? Usual
  : IfGiven<Exclude<Argument, boolean>, Usual, Given, Given | Usual>;

/** `Names` if there are several, since none of them is then certain to be a key. */
type Several<Names, Whole = Names> = Names extends unknown
  ? Whole extends Names
    ? never
    : Names
  : never;

/** An argument that may be `false` makes even one name uncertain. */
type Uncertain<Names, Off> = Several<Names, Names | Extract<Off, false>>;

type Single<Names, Off> = Exclude<Names, Uncertain<Names, Off>>;

/** Not a plain union, from which only one side of a ternary would be inferred. */
type OrOff<Names, Off> = UnlessFault<Extract<Off, false>, Names, Names | false>;

type RenameCheck<Fields, Name extends string, Other> = Refusal<
  Strictest<RenameVerdict<Fields, Name, Other>>
>;

/**
 * The parameter of `timestamps`. `Argument` is the whole argument, and `Off` is
 * the argument less any `{}`, which would absorb a `false` beside it.
 */
export type Renames<
  Fields,
  Created extends string,
  Updated extends string,
  Argument,
  Off,
> = OrOff<
  {
    readonly createdAt?:
      | (Created &
          RenameCheck<
            Fields,
            Created,
            NamesFor<Argument, "updatedAt", Updated>
          >)
      | undefined;
    readonly updatedAt?:
      | (Updated &
          RenameCheck<
            Fields,
            Updated,
            NamesFor<Argument, "createdAt", Created>
          >)
      | undefined;
  },
  Off
> &
  Capture<Argument> &
  Capture<Off | {}>;

/** The timestamps that every run has, and those that only some runs have. */
export interface Renamed<
  Created extends string,
  Updated extends string,
  Argument,
  Off,
> {
  certain:
    | Single<NamesFor<Argument, "createdAt", Created>, Off>
    | Single<NamesFor<Argument, "updatedAt", Updated>, Off>;
  uncertain:
    | Uncertain<NamesFor<Argument, "createdAt", Created>, Off>
    | Uncertain<NamesFor<Argument, "updatedAt", Updated>, Off>;
}

export type TimestampKeys<Always extends string, Sometimes extends string> = [
  Sometimes,
] extends [never]
  ? Record<Always, Date>
  : Flatten<Record<Always, Date> & Partial<Record<Sometimes, Date>>>;

export {};

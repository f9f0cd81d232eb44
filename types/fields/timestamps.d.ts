import type { Flatten } from "../internal/flatten.js";
import type { Capture, IfGiven } from "../internal/if-given.js";
import type { IndexKeys } from "../internal/keys.js";
import type { Others } from "../internal/others.js";
import type { IfOk, Refusal, Strictest } from "../internal/refusal.js";
import type { Columns } from "./columns.js";

/** The names of the columns, less the `string` of a generic constraint. */
type Declared<Fields> = string extends keyof Fields
  ? never
  : keyof Columns<Fields>;

/** A timestamp's new name must be a literal that no other key has. */
type RenameVerdict<Fields, Name, Other> =
  Name extends IndexKeys<Name>
    ? "A timestamp's name must be a literal"
    : Fields extends unknown
      ? Name extends "id" | Other | Declared<Fields>
        ? `The record already has a key named ${Name & string}`
        : "ok"
      : never;

/**
 * The names that a timestamp can have: the usual one too, if none may be given.
 * A bare `undefined` leaves `Given` at its constraint, `string`.
 */
type NamesFor<Argument, Usual extends string, Given> = string extends Given
  ? Usual
  : IfGiven<Exclude<Argument, boolean>, Usual, Given, Given | Usual>;

/**
 * None of several names is certain to be a key. Nor is a single name, if the
 * argument may be `false`.
 */
type Uncertain<Names, Off> = Others<Names | Extract<Off, false>> & string;

type Single<Names, Off> = Exclude<Names, Uncertain<Names, Off>>;

/**
 * `Names`, or also `false` if the argument `Off` may be that. From a plain union
 * of the two, only one side of a ternary would be inferred.
 */
type OrOff<Names, Off> = IfOk<Extract<Off, false>, Names, Names | false>;

/** The lookup drops this alias's name, so that an error shows the verdict. */
type NewName<Fields, Name, Other> = [
  (Name & Refusal<Strictest<RenameVerdict<Fields, Name, Other>>>) | undefined,
][0];

/**
 * The parameter of `timestamps`. `Argument` is the whole argument, and `Off` is
 * the argument less any `{}`, which would absorb a `false` beside it.
 */
export type Renames<Fields, Created, Updated, Argument, Off> = OrOff<
  {
    readonly createdAt?: NewName<
      Fields,
      Created,
      NamesFor<Argument, "updatedAt", Updated>
    >;
    readonly updatedAt?: NewName<
      Fields,
      Updated,
      NamesFor<Argument, "createdAt", Created>
    >;
  },
  Off
> &
  Capture<Argument> &
  Capture<Off | {}>;

/** The timestamps that every run has, and those that only some runs have. */
export interface Renamed<Created, Updated, Argument, Off> {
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

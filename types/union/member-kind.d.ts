import type { IsSameMember } from "./peel.js";
import type { Printable } from "./sort-by-text.js";

/**
 * One exact text makes a required key. `string` or a pattern makes an index
 * signature, which `{}` satisfies.
 */
type IsExactText<Text extends string> =
  {} extends Record<Text, 1> ? false : true;

/** Parsing the text gives the member back, unless that is an enum's or a bigint. */
type IsPlainInteger<Member, Text> = Text extends `-${string}`
  ? false
  : Text extends `${bigint}` | `${string}e+${string}`
    ? Text extends `${infer Parsed extends number}`
      ? IsSameMember<Parsed, Member>
      : false
    : false;

/** A string enum's member prints as a string that is not assignable to it. */
type KindByText<Member, Text extends string> =
  IsExactText<Text> extends false
    ? "other"
    : Text extends Member
      ? "string"
      : IsPlainInteger<Member, Text> extends true
        ? "integer"
        : "text";

/** A brand adds an object type, so the first test also finds `"a" & Brand`. */
type KindOf<Member> = Member extends object
  ? "other"
  : Member extends Printable
    ? KindByText<Member, `${Member}`>
    : Member extends boolean | null | undefined
      ? "constant"
      : "other";

export type NonString = "integer" | "constant" | "text" | "other";

/** The members of the wanted kinds. Every member has exactly one kind. */
export type MembersOfKind<
  Union,
  Wanted extends "string" | NonString,
> = Union extends unknown
  ? KindOf<Union> extends Wanted
    ? Union
    : never
  : never;

export {};

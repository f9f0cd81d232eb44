import type { IsSameMember } from "./peel.js";

/** What a template literal type can print. */
export type Printable = string | number | bigint;

export type TextOf<Member> = Member extends Printable ? `${Member}` : never;

/** Parsing the text gives the member back, unless that is an enum's or a bigint. */
type IsPlainInteger<Member, Text> = Text extends `-${string}`
  ? false
  : Text extends `${bigint}` | `${string}e+${string}`
    ? Text extends `${infer Parsed extends number}`
      ? IsSameMember<Parsed, Member>
      : false
    : false;

/**
 * `string` or a pattern makes an index signature, which `{}` satisfies. A
 * string enum's member prints as a string that is not assignable to it.
 */
type KindByText<Member, Text extends string> =
  {} extends Record<Text, 1>
    ? "other"
    : Text extends Member
      ? "string"
      : IsPlainInteger<Member, Text> extends true
        ? "integer"
        : "text";

/** A brand adds an object type, so the first test also finds `"a" & Brand`. */
export type KindOf<Member> = Member extends object
  ? Member extends Printable | boolean | symbol
    ? "other"
    : "object"
  : Member extends Printable
    ? KindByText<Member, `${Member}`>
    : Member extends boolean | null | undefined
      ? "constant"
      : "other";

export type NonString = "integer" | "constant" | "text" | "object" | "other";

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

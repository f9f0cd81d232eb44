import type { SettingAt } from "../../internal/keys.js";

export type ValueByType = {
  string: string;
  url: string;
  email: string;
  regex: string;
  number: number;
  port: number;
  boolean: boolean;
  date: Date;
  json: unknown;
};

/** It distributes, so a list that may be absent gives both types. */
type ElementOr<List, Otherwise> = List extends readonly (infer Member)[]
  ? Member
  : Otherwise;

/** The members of an enum, in either spelling, or else `Otherwise`. */
export type MembersOr<Descriptor, Otherwise> = ElementOr<
  SettingAt<Descriptor, "enum">,
  ElementOr<SettingAt<Descriptor, "values">, Otherwise>
>;

/** The value that a descriptor's `type` gives. */
export type ValueOfKind<
  Descriptor,
  Type = SettingAt<Descriptor, "type">,
> = Type extends keyof ValueByType
  ? ValueByType[Type]
  : Type extends undefined
    ? string
    : unknown;

/**
 * It distributes, so a `transform` that may be absent gives both types.
 */
type ResultOr<Transform, Otherwise> = Transform extends (
  raw: string,
) => infer Result
  ? Result
  : Transform extends undefined
    ? Otherwise
    : unknown;

/** A transform decides first, then an enum, then `type`. */
export type ParsedValue<Descriptor> = ResultOr<
  SettingAt<Descriptor, "transform">,
  MembersOr<Descriptor, ValueOfKind<Descriptor>>
>;

type OrElse<Value, Fallback> = Value extends undefined ? Fallback : Value;

/** `true`, `false`, or `boolean` if the type cannot tell. */
export type IsRequired<Descriptor, RequiredByDefault> = OrElse<
  SettingAt<Descriptor, "required">,
  RequiredByDefault
>;

/**
 * `undefined` if the variable may be neither required nor given a
 * default.
 */
export type Absence<Descriptor, RequiredByDefault> =
  false extends IsRequired<Descriptor, RequiredByDefault>
    ? Extract<SettingAt<Descriptor, "default">, undefined>
    : never;

export {};

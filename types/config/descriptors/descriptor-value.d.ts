import type { SettingAt } from "../../internal/keys.js";
import type { NumberKind, TextKind } from "./descriptor-kind.js";

/** It distributes, so a list that may be absent gives both types. */
type ElementOr<List, Otherwise> = List extends readonly (infer Member)[]
  ? Member
  : Otherwise;

/** The members of an enum, in either spelling, or else `Otherwise`. */
export type MembersOr<Descriptor, Otherwise> = ElementOr<
  SettingAt<Descriptor, "enum">,
  ElementOr<SettingAt<Descriptor, "values">, Otherwise>
>;

type PlainValues = { boolean: boolean; date: Date; json: unknown };

/** The value that a descriptor's `type` gives. Without one, that is text. */
type ValueOfType<Type> = Type extends TextKind["type"]
  ? string
  : Type extends NumberKind["type"]
    ? number
    : Type extends keyof PlainValues
      ? PlainValues[Type]
      : unknown;

/**
 * It distributes, so a `transform` that may be absent gives both types.
 */
type ResultOr<Transform, Otherwise> = Transform extends undefined
  ? Otherwise
  : Transform extends (raw: string) => infer Result
    ? Result
    : unknown;

/** A transform decides first, then an enum, then `type`. */
export type ParsedValue<Descriptor> = ResultOr<
  SettingAt<Descriptor, "transform">,
  MembersOr<Descriptor, ValueOfType<SettingAt<Descriptor, "type">>>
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

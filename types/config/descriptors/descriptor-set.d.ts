import type { IfOk } from "../../internal/refusal.js";
import type { Unset } from "../../internal/unset.js";
import type { AnswerIn, Details } from "./descriptor-kind.js";
import type { ValueByType, ValueOfKind } from "./descriptor-value.js";

/** A `type` that may be any string has lost its literal. */
export type WidenedVerdict<Descriptor> = Descriptor extends { type: string }
  ? string extends Descriptor["type"]
    ? "Add `as const`"
    : never
  : never;

/** The settings of a descriptor whose `type` gives a `Value`. */
export interface Outline<Value, Default = Value> extends Details<
  Default | string
> {
  type: keyof ValueByType | "enum";
  enum: readonly (string | number)[];
  values: readonly (string | number)[];
  min: Value extends number ? number : never;
  max: Value extends number ? number : never;
  minLength: Value extends string ? number : never;
  maxLength: Value extends string ? number : never;
  pattern: Value extends string ? RegExp | string : never;
  transform: (raw: string) => unknown;
  validate: (value: never) => AnswerIn["wide"];
}

/** An enum or a transform has a value of its own, which may be the default. */
type OutlineOf<Descriptor> = Descriptor extends unknown
  ? keyof Descriptor & ("enum" | "transform") extends never
    ? Unset<Outline<ValueOfKind<Descriptor>>>
    : Unset<Outline<ValueOfKind<Descriptor>, unknown>>
  : never;

type Described<Descriptors> = {
  [Name in keyof Descriptors]: OutlineOf<Descriptors[Name]>;
};

/**
 * The constraint of the types that only read a set of descriptors. What depends
 * on an enum's members or a transform's result is left to `ValidateEnv`. Generic
 * code has no verdict yet, and passes.
 */
export type DescriptorSet<Descriptors> = IfOk<
  WidenedVerdict<Descriptors[keyof Descriptors]>,
  IfOk<
    [Descriptors] extends [Described<Descriptors>] ? "ok" : "wrong",
    object,
    Described<Descriptors>
  >
>;

export {};

import type { SettingAt } from "../../internal/keys.js";
import type { IfOk, Refusal, Refused } from "../../internal/refusal.js";
import type { Unset } from "../../internal/unset.js";
import type {
  Details,
  EnumKind,
  LongEnumKind,
  NumberKind,
  TextKind,
  WideAnswer,
} from "./descriptor-kind.js";
import type { MembersOr, ParsedValue } from "./descriptor-value.js";
import type { GenericDescriptor, WideDescriptor } from "./env-descriptor.js";

type KindFor<Descriptor> =
  SettingAt<Descriptor, "enum"> extends undefined
    ? SettingAt<Descriptor, "type"> extends "enum"
      ? LongEnumKind
      : SettingAt<Descriptor, "type"> extends NumberKind["type"]
        ? Unset<NumberKind>
        : SettingAt<Descriptor, "type"> extends TextKind["type"]
          ? Unset<TextKind>
          : { type?: WideDescriptor["type"] }
    : Unset<EnumKind<SettingAt<Descriptor, "type">>>;

/**
 * A literal default is inferred as readonly all the way down, and must fit.
 * Mapping a plain array is not lazy, and would never end on a recursive type.
 */
type AsConst<Value> = Value extends Date | ((...args: never) => unknown)
  ? Value
  : [Value, Value[number & keyof Value][]] extends [readonly unknown[], Value]
    ? readonly AsConst<Value[number & keyof Value]>[]
    : { readonly [Key in keyof Value]: AsConst<Value[Key]> };

/** The raw text that stands for a member of an enum. */
type MemberText<Member> = number extends Member
  ? string
  : `${Member & (string | number)}`;

interface SettingsFor<Value, Member> extends Details<
  Value | AsConst<Value> | MemberText<Member>
> {
  transform: (raw: string) => unknown;
  validate: (value: Value) => WideAnswer;
}

/** What one descriptor may hold, given its own kind and value. */
type AllowedSettings<Descriptor> = KindFor<Descriptor> &
  Unset<SettingsFor<ParsedValue<Descriptor>, MembersOr<Descriptor, string>>>;

type StrayKeyVerdict<Key> = Key extends keyof NumberKind
  ? `${Key} is for numbers only`
  : Key extends keyof TextKind
    ? `${Key} is for text only`
    : Key extends "values"
      ? "values needs the type enum"
      : "A descriptor has no such property";

/** An inferred type has no excess properties, so each is refused by name. */
type NothingBut<Allowed, Descriptor> = Allowed & {
  [Key in Exclude<keyof Descriptor, keyof Allowed>]?: StrayKeyVerdict<Key>;
};

type CheckedDescriptor<Descriptor> = Descriptor extends object
  ? MembersOr<Descriptor, string> extends never
    ? Partial<Record<"enum" | "values", "An enum needs a member">>
    : NothingBut<AllowedSettings<Descriptor>, Descriptor>
  : "A descriptor is an object, such as { type: 'port' }";

/** An optional key is fine, but an `undefined` in its place is not. */
type EachChecked<Descriptors> = {
  [Name in keyof Descriptors]: undefined extends Required<Descriptors>[Name]
    ? Refused<"To omit a key, write ...(on && { KEY: value })">
    : CheckedDescriptor<Descriptors[Name]>;
};

type SetVerdict<Descriptors> =
  Descriptors extends EachChecked<Descriptors> ? "ok" : "wrong";

/** A `type` that may be any string has lost its literal. */
export type WidenedVerdict<Descriptor> = Descriptor extends { type: string }
  ? string extends Descriptor["type"]
    ? "Add `as const`"
    : never
  : never;

/**
 * Generic code has no verdict yet. It passes if the verdict on its
 * constraint is ok, or if it has a descriptor for each name.
 */
type SetDemand<Descriptors, Verdict> = IfOk<
  Verdict,
  { [Name in keyof Descriptors]: Refusal<Verdict, object & GenericDescriptor> },
  IfOk<WidenedVerdict<Descriptors[keyof Descriptors]>, EachChecked<Descriptors>>
>;

/**
 * A constraint that is computed from the argument itself. When the
 * argument does not meet it, the compiler compares the two, and finds
 * the wrong property. Without the brackets, the compiler would judge
 * the verdict by this very constraint, which is a circle.
 */
export type CheckedDescriptors<Descriptors> = Refusal<
  [SetVerdict<Descriptors>] extends ["ok"] ? "ok" : "wrong",
  SetDemand<Descriptors, SetVerdict<Descriptors>>
>;

export {};

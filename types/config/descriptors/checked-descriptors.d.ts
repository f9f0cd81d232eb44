import type { Refusal } from "../../internal/refusal.js";
import type {
  Details,
  LongEnumKind,
  NumberKind,
  ShortEnumKind,
  TextKind,
} from "./descriptor-kind.js";
import type { MembersOr, ParsedValue, Setting } from "./descriptor-value.js";
import type { EnvDescriptor } from "./env-descriptor.js";

type KindOf<Descriptor> = Descriptor extends { enum: {} }
  ? ShortEnumKind
  : Descriptor extends { type: "enum" }
    ? LongEnumKind
    : Descriptor extends { type: NumberKind["type"] }
      ? NumberKind
      : Setting<Descriptor, "type"> extends TextKind["type"]
        ? TextKind
        : { type: Exclude<EnvDescriptor["type"], undefined> };

/**
 * A literal default is inferred as readonly all the way down, and must
 * fit.
 */
type AsConst<Value> = Value extends readonly unknown[]
  ? Value[number][] extends Value
    ? readonly AsConst<Value[number]>[]
    : AsConstParts<Value>
  : Value extends Date | ((...args: never) => unknown)
    ? Value
    : AsConstParts<Value>;

type AsConstParts<Value> = {
  readonly [Key in keyof Value]: AsConst<Value[Key]>;
};

/** What one descriptor may hold, given its own kind and value. */
type Allowed<Descriptor> = KindOf<Descriptor> &
  Details<
    | ParsedValue<Descriptor>
    | AsConst<ParsedValue<Descriptor>>
    | MembersOr<Descriptor, string>
  > & {
    transform?: (raw: string) => unknown;
    // TypeScript 5.0 gives an optional method `undefined` even with exact optionals.
    validate?:
      ((value: ParsedValue<Descriptor>) => boolean | string) | undefined;
  };

type Complaint<Key> = Key extends keyof NumberKind
  ? `${Key} is for numbers only`
  : Key extends keyof TextKind
    ? `${Key} is for text only`
    : Key extends "values"
      ? "values needs the type enum"
      : "A descriptor has no such property";

/**
 * An inferred type has no excess properties, so each is refused by
 * name.
 */
type NothingElse<Descriptor> = {
  [
    Key in Exclude<keyof Descriptor, keyof Allowed<Descriptor>>
  ]?: Complaint<Key>;
};

type Checked<Descriptor> = Descriptor extends object
  ? MembersOr<Descriptor, string> extends never
    ? Partial<Record<"enum" | "values", "An enum needs a member">>
    : Allowed<Descriptor> & NothingElse<Descriptor>
  : "A descriptor is an object, such as { type: 'port' }";

type Verdict<Descriptors> = Descriptors extends {
  [Name in keyof Descriptors]: Checked<Descriptors[Name]>;
}
  ? "ok"
  : "wrong";

/**
 * A constraint that is computed from the argument itself. When the
 * argument does not meet it, the compiler compares the two, and finds
 * the wrong property.
 */
export type CheckedDescriptors<Descriptors> = object & {
  [Name in keyof Descriptors]: Refusal<
    Verdict<Descriptors>,
    Checked<Descriptors[Name]>
  >;
};

/**
 * Generic code satisfies the first side, and an interface the second.
 */
export type DescriptorSet<Descriptors> =
  Record<string, EnvDescriptor> | CheckedDescriptors<Descriptors>;

export {};

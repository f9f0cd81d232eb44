import type {
  MergeDescriptors,
  OptionalDescriptors,
  SensitiveKeys,
} from "type-anatomy/config";
import type { Descriptors } from "./validate-env.js";

// A loop over names cannot prove a mapped type, so each result is asserted.

export function merge<const Sets extends readonly Descriptors[]>(
  ...sets: Sets
): MergeDescriptors<Sets> {
  return Object.assign({}, ...sets) as MergeDescriptors<Sets>;
}

/** `Name`, if one position of the list holds it and nothing else. */
type IfListed<Name, Names extends readonly unknown[]> = Names extends readonly [
  infer First,
  ...infer Rest,
]
  ? [First] extends [Name]
    ? Name
    : IfListed<Name, Rest>
  : undefined;

/** The names that the list has, whichever way it was built. */
type SureNames<
  Names extends readonly unknown[],
  Name = Names[number],
> = Name extends unknown
  ? undefined extends IfListed<Name, Names>
    ? never
    : Name
  : never;

/** A name that the list may lack gives an optional key. */
type Picked<Set, Names extends readonly (keyof Set)[]> = Pick<
  Set,
  SureNames<Names> & keyof Set
> &
  Partial<Pick<Set, Names[number]>>;

export function pick<
  const Set extends Descriptors,
  const Names extends readonly (keyof Set)[],
>(descriptors: Set, names: Names): Picked<Set, Names> {
  const entries = Object.entries(descriptors).filter(([name]) =>
    names.includes(name),
  );
  return Object.fromEntries(entries) as Picked<Set, Names>;
}

export function optional<const Set extends Descriptors>(
  descriptors: Set,
): OptionalDescriptors<Set> {
  const entries = Object.entries(descriptors).map(([name, descriptor]) => [
    name,
    { ...descriptor, required: false },
  ]);
  return Object.fromEntries(entries) as OptionalDescriptors<Set>;
}

export function sensitiveKeys<const Set extends Descriptors>(
  descriptors: Set,
): SensitiveKeys<Set>[] {
  return Object.keys(descriptors).filter(
    (name) => descriptors[name]?.sensitive,
  ) as SensitiveKeys<Set>[];
}

/** A list does not say which names it has, so each may keep its value. */
type MaskedKeys<Values, Names> = {
  [Name in keyof Values]: Values[Name] | (Name extends Names ? string : never);
};

/** Like `mask`, for a caller that has the names and not the descriptors. */
export function maskKeys<Values extends object, Name extends keyof Values>(
  values: Values,
  names: readonly Name[],
): MaskedKeys<Values, Name> {
  const hidden = names
    .filter((name) => values[name] !== undefined)
    .map((name) => [name, "***"] as const);
  return { ...values, ...Object.fromEntries(hidden) };
}

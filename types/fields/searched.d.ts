import type { StateOf } from "../internal/builder.js";
import type { Refusal } from "../internal/refusal.js";
import type { AnyEntity } from "./any-entity.js";
import type { Has } from "./columns.js";

/**
 * An omitted field is left out, since a hit would give its content away. A field
 * that is one of several counts if any of them does.
 */
type NameIfSearched<Name, State, Flag> = State extends { flags: unknown }
  ? [Has<State, Flag>, Has<State, "omit">] extends [true, false]
    ? Name
    : never
  : never;

type NamesWith<Fields, Flag> = keyof {
  [
    Name in keyof Fields as NameIfSearched<Name, StateOf<Fields[Name]>, Flag>
  ]: unknown;
};

/**
 * The names of an entity's fields that have `Flag`, or any member of it. Of
 * `AnyEntity` nothing is known, so any name will do.
 */
export type FieldsWith<
  Entity extends AnyEntity,
  Flag,
> = string extends Entity["name"]
  ? string
  : NamesWith<Entity["~state"]["fields"], Flag>;

type HasMembers<Union> = Union extends unknown ? true : never;

/**
 * Where there is nothing to search, says so in place of `never`. With the
 * refusal in the true branch, generic code would have to allow for it.
 */
export type OrNothingToSearch<Union> =
  true extends HasMembers<Union>
    ? Union
    : Refusal<"No entity has a searchable() or embedding() field">;

export {};

import type { StateOf } from "../internal/builder.js";
import type { IsAny } from "../internal/is-any.js";
import type { Others } from "../internal/others.js";
import type { AnyEntity } from "./any-entity.js";

/** The kinds of field that hold the id of another record. */
export type IdKind = "belongsTo" | "foreignKey";

/** A relation's id gives way to a field that is certain to have that name. */
type IdName<Name extends string, Fields> =
  Fields extends Record<`${Name}Id`, unknown> ? never : `${Name}Id`;

type ColumnName<Name, State, Fields> = State extends { kind: "hasMany" }
  ? never
  : State extends { kind: IdKind }
    ? [Name, State["kind"]] extends [`${string}Id`, "foreignKey"]
      ? Name
      : IdName<Name & string, Fields>
    : Name;

/** The state of a column that no chain of modifiers has described. */
interface ImpliedState<Value, Policy, Flags = never> {
  value: Value;
  flags: Flags;
  read: Policy;
  write: Policy;
}

/** The state of a column in the runs that lack it. */
type NoColumn = ImpliedState<never, "none", "omit" | "optional">;

type RelationOf<State> = State extends { kind: IdKind | "hasMany" }
  ? State["kind"]
  : "none";

/** A field that is a relation in some runs only has no key that is always there. */
type OrNoColumn<State> =
  Others<RelationOf<State>> extends never ? State : State | NoColumn;

/** Of a field typed `any`, neither the value nor the policies are known. */
type ColumnState<Field> =
  IsAny<Field> extends true
    ? ImpliedState<unknown, "function">
    : OrNoColumn<StateOf<Field>>;

/** The state of each field that holds a value, under its name in a record. */
export type Columns<Fields> = {
  -readonly [
    Name in keyof Fields as ColumnName<Name, StateOf<Fields[Name]>, Fields>
  ]: ColumnState<Fields[Name]>;
};

export type ColumnsOf<Entity extends AnyEntity> = Columns<
  Entity["~state"]["fields"]
>;

type OrTimestamp<States, Names> = {
  [Name in keyof States]: [Name, {}] extends [Names, Pick<States, Name>]
    ? States[Name] | ImpliedState<Date, "everyone">
    : States[Name];
};

/** The columns as they are read. A timestamp stands in for a field that is absent. */
export type StoredColumns<Entity extends AnyEntity> = OrTimestamp<
  ColumnsOf<Entity>,
  keyof Entity["~state"]["timestamps"]
>;

/** What the store fills in. A timestamp too gives way to a declared field. */
export type Generated<Entity extends AnyEntity> = { id: string } & Omit<
  Entity["~state"]["timestamps"],
  keyof ColumnsOf<Entity>
>;

/** Whether a field's set of flags holds `Flag`, or any member of it. */
export type Has<State, Flag> = State extends { flags: infer Flags }
  ? Flag & Flags extends never
    ? false
    : true
  : never;

export {};

import type { StateOf } from "../internal/builder.js";
import type { IsAny } from "../internal/is-any.js";
import type { AnyEntity } from "./any-entity.js";

/** A relation's id gives way to a declared field of the same name. */
type ColumnName<Name, State, Declared> = State extends { kind: "hasMany" }
  ? never
  : State extends { kind: "belongsTo" }
    ? Exclude<`${Name & string}Id`, Declared>
    : Name;

/** Of a field typed `any`, neither the value nor the policies are known. */
type ColumnState<Field> =
  IsAny<Field> extends true
    ? { value: unknown; flags: never; read: "function"; write: "function" }
    : StateOf<Field>;

/** The state of each field that holds a value, under its name in a record. */
export type Columns<Fields> = {
  -readonly [
    Name in keyof Fields as ColumnName<
      Name,
      StateOf<Fields[Name]>,
      keyof Fields
    >
  ]: ColumnState<Fields[Name]>;
};

export type ColumnsOf<Entity extends AnyEntity> = Columns<
  Entity["~state"]["fields"]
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

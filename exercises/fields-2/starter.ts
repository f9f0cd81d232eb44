export interface Column<Value = unknown, Flags = unknown> {
  value: Value;
  flags: Flags;
}

export type Input<Columns extends Record<string, Column>> = {
  [Name in keyof Columns]: Columns[Name]["value"];
};

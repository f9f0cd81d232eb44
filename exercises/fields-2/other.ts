export interface Column<Value = unknown, Flags = unknown> {
  value: Value;
  flags: Flags;
}

type With<Columns extends Record<string, Column>, Flag> = {
  [Name in keyof Columns]: Flag extends Columns[Name]["flags"] ? Name : never;
}[keyof Columns];

type Keys<Columns extends Record<string, Column>> = Omit<
  Partial<Columns> & Omit<Columns, With<Columns, "default">>,
  With<Columns, "generated">
>;

export type Input<Columns extends Record<string, Column>> = {
  [Name in keyof Keys<Columns>]: Columns[Name & keyof Columns]["value"];
};

// Asks about "default" first, so a generated column that has one stays.
export interface Column<Value = unknown, Flags = unknown> {
  value: Value;
  flags: Flags;
}

type Group<Flags> = "default" extends Flags
  ? "optional"
  : "generated" extends Flags
    ? "absent"
    : "required";

type Half<Columns extends Record<string, Column>, Wanted> = {
  [
    Name in keyof Columns as Group<Columns[Name]["flags"]> extends Wanted
      ? Name
      : never
  ]: Columns[Name]["value"];
};

type Flatten<Shape> = { [Key in keyof Shape]: Shape[Key] };

export type Input<Columns extends Record<string, Column>> = Flatten<
  Half<Columns, "required"> & Partial<Half<Columns, "optional">>
>;

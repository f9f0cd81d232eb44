export interface Column<Value = unknown, Flags = unknown> {
  value: Value;
  flags: Flags;
}

type Group<Flags> = "generated" extends Flags
  ? "absent"
  : "default" extends Flags
    ? "optional"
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

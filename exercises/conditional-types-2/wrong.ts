export type Kind<Value> = Value extends Date
  ? "date"
  : Value extends readonly unknown[]
    ? "list"
    : Value extends string | number | boolean
      ? "primitive"
      : "object";

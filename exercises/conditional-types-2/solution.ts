export type Kind<Value> = Value extends Date
  ? "date"
  : Value extends readonly unknown[]
    ? "list"
    : Value extends object
      ? "object"
      : "primitive";

export type Kind<Value> = Value extends object
  ? Value extends ReadonlyArray<unknown>
    ? "list"
    : Value extends Date
      ? "date"
      : "object"
  : "primitive";

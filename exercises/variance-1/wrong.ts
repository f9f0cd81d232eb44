export type Accepting<Handlers, Value> = {
  [Name in keyof Handlers]: Handlers[Name] extends (
    value: infer Taken,
  ) => unknown
    ? Taken extends Value
      ? Name
      : never
    : never;
}[keyof Handlers];

export type Accepting<Handlers, Value> = {
  [Name in keyof Handlers]: Handlers[Name] extends (value: Value) => unknown
    ? Name
    : never;
}[keyof Handlers];

export type Accepting<Handlers, Value> = keyof {
  [
    Name in keyof Handlers as Handlers[Name] extends (
      value: infer Taken,
    ) => unknown
      ? [Value] extends [Taken]
        ? Name
        : never
      : never
  ]: 0;
};

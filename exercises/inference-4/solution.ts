export type Needs<Handlers extends readonly ((value: never) => unknown)[]> =
  Handlers[number] extends (value: infer Value) => unknown ? Value : never;

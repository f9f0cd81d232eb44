export type Validated<Validate extends (value: unknown) => unknown> =
  ReturnType<Validate> extends { value: infer Value } ? Value : never;

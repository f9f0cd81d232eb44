// Awaits the value too.
type ValueOf<Result> = Result extends { value: infer Value }
  ? Awaited<Value>
  : never;

export type Validated<Validate extends (value: unknown) => unknown> = ValueOf<
  Awaited<ReturnType<Validate>>
>;

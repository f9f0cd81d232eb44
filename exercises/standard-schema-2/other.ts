export type Validated<Validate extends (value: unknown) => unknown> = Extract<
  Awaited<ReturnType<Validate>>,
  { value: unknown }
>["value"];

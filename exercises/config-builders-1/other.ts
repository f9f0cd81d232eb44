export type Values<
  Schema extends Record<
    keyof Schema,
    { state: { value: unknown; present: boolean } }
  >,
> = {
  [Name in keyof Schema]: Schema[Name]["state"]["present"] extends true
    ? Schema[Name]["state"]["value"]
    : Schema[Name]["state"]["value"] | undefined;
};

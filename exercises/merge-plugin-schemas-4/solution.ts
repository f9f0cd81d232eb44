export type Overridden<
  Plugins,
  Seen = never,
  Found extends unknown[] = [],
> = Plugins extends readonly [
  { id: infer Id; schema: infer Schema },
  ...infer Rest,
]
  ? [keyof Schema & Seen] extends [never]
    ? Overridden<Rest, Seen | keyof Schema, Found>
    : Overridden<
        Rest,
        Seen | keyof Schema,
        [...Found, [Id, keyof Schema & Seen]]
      >
  : Found;

// Compares each plugin with the one before it only.
export type Overridden<
  Plugins,
  Seen = never,
  Found extends unknown[] = [],
> = Plugins extends readonly [
  { id: infer Id; schema: infer Schema },
  ...infer Rest,
]
  ? [keyof Schema & Seen] extends [never]
    ? Overridden<Rest, keyof Schema, Found>
    : Overridden<Rest, keyof Schema, [...Found, [Id, keyof Schema & Seen]]>
  : Found;

// Remembers only the model that it kept last.
export type LastOfEach<
  Models,
  Kept extends unknown[] = [],
  Seen = never,
> = Models extends readonly [...infer Before, infer Last]
  ? Last extends unknown
    ? keyof Last extends Seen
      ? LastOfEach<Before, Kept, Seen>
      : LastOfEach<Before, [Last, ...Kept], keyof Last>
    : never
  : Kept;

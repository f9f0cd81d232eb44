export type LastOfEach<
  Models,
  Kept extends unknown[] = [],
  Seen = never,
> = Models extends readonly [...infer Before, infer Last]
  ? Last extends unknown
    ? keyof Last extends Seen
      ? LastOfEach<Before, Kept, Seen>
      : LastOfEach<Before, [Last, ...Kept], Seen | keyof Last>
    : never
  : Kept;

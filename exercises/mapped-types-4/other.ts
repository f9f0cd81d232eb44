export type Optional<Shape, Keys extends keyof Shape> = Omit<
  { [Key in keyof Shape as Exclude<Key, Keys>]: Shape[Key] } & {
    [Key in keyof Shape as Extract<Key, Keys>]?: Shape[Key];
  },
  never
>;

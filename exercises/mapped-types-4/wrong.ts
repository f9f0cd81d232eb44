type Prettify<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

export type Optional<Shape, Keys extends keyof Shape> = Prettify<
  { [Key in Exclude<keyof Shape, Keys>]: Shape[Key] } & {
    [Key in Keys]?: Shape[Key];
  }
>;

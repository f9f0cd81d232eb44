type Prettify<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

export type Optional<Shape, Keys extends keyof Shape> = Prettify<
  Omit<Shape, Keys> & Partial<Pick<Shape, Keys>>
>;

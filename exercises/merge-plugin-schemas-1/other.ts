type Prettify<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

export type Override<First, Second> = Prettify<
  Omit<First, keyof Second> & Second
>;

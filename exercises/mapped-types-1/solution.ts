export type Draft<Shape> = {
  -readonly [Key in keyof Shape]: Shape[Key] | null;
};

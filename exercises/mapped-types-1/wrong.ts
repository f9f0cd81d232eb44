export type Draft<Shape> = { [Key in keyof Shape & string]: Shape[Key] | null };

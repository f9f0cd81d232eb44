export type Draft<Shape> = { [Key in keyof Shape]: Shape[Key] };

type Mutable<Shape> = { -readonly [Key in keyof Shape]: Shape[Key] };

export type Draft<Shape> = Mutable<{ [Key in keyof Shape]: null | Shape[Key] }>;

type Flatten<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

export type Protected<BuiltIn, Own> = Flatten<BuiltIn & Own>;

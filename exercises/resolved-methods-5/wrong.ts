type Prettify<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

export type Protected<BuiltIn, Own> = Own extends undefined
  ? BuiltIn
  : Prettify<BuiltIn & Omit<Own, keyof BuiltIn>>;

type Flatten<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

export type Protected<BuiltIn, Own> = Own extends undefined
  ? BuiltIn
  : string extends keyof Own
    ? BuiltIn
    : Flatten<BuiltIn & Omit<Own, keyof BuiltIn>>;

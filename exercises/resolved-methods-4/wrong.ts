export type Breaking<BuiltIn, Own> = {
  [Name in keyof BuiltIn & keyof Own]: BuiltIn[Name] extends Own[Name]
    ? never
    : Name;
}[keyof BuiltIn & keyof Own];

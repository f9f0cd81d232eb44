export type Breaking<BuiltIn, Own> = {
  [Name in keyof BuiltIn & keyof Own]: Own[Name] extends BuiltIn[Name]
    ? never
    : Name;
}[keyof BuiltIn & keyof Own];

type Names<Own> = Own extends object
  ? string extends keyof Own
    ? never
    : keyof Own
  : never;

export type Protected<BuiltIn, Own> = {
  [Name in keyof BuiltIn | Names<Own>]: Name extends keyof BuiltIn
    ? BuiltIn[Name]
    : Own[Name & keyof Own];
};

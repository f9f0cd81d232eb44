export type Breaking<
  BuiltIn,
  Own,
  Name = keyof Own,
> = Name extends keyof BuiltIn
  ? Own extends Pick<BuiltIn, Name>
    ? never
    : Name
  : never;

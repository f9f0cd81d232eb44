// Takes every object for a function.
type Detach<Method> = Method extends (
  this: infer Self,
  ...args: infer Args
) => infer Result
  ? (self: Self, ...args: Args) => Result
  : never;

export type Detached<Own> = {
  [Name in keyof Own as Own[Name] extends object ? Name : never]: Detach<
    Own[Name]
  >;
};

export type Detached<Own> = {
  [
    Name in keyof Own as Own[Name] extends (...args: never) => void
      ? Name
      : never
  ]: Own[Name] extends (...args: infer Args) => infer Result
    ? (...args: [ThisParameterType<Own[Name]>, ...Args]) => Result
    : never;
};

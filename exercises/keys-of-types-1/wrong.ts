// Keeps a readonly tuple readonly.
type PropsOfModel<Part> = Part[keyof Part] extends { props: infer Props }
  ? Props
  : never;

export type PropsOf<Models extends readonly object[]> = {
  [Index in keyof Models]: PropsOfModel<Models[Index]>;
};

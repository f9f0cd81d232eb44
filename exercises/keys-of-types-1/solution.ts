type PropsOfModel<Part> = Part[keyof Part] extends { props: infer Props }
  ? Props
  : never;

export type PropsOf<Models extends readonly object[]> = {
  -readonly [Index in keyof Models]: PropsOfModel<Models[Index]>;
};

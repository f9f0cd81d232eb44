type Loop<Text, Done extends string[]> = Text extends ""
  ? Done
  : Text extends `${infer Head}${infer Tail}`
    ? Loop<Tail, [...Done, Head]>
    : never;

export type Characters<Text> = Loop<Text, []>;

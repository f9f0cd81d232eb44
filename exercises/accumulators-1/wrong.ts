export type Characters<Text> = Text extends `${infer A}${infer B}${infer Rest}`
  ? [A, B, ...Characters<Rest>]
  : Text extends ""
    ? []
    : [Text];

export type Characters<Text> = Text extends `${infer First}${infer Rest}`
  ? [First, ...Characters<Rest>]
  : [];

export type Characters<
  Text,
  Done extends string[] = [],
> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, [...Done, First]>
  : Done;

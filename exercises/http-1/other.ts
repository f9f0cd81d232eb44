export type Params<
  Path extends string,
  Names extends string = never,
> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Params<Rest, Names | Name>
  : Record<Names, string>;

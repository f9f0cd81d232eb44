type Names<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Names<Rest>
  : never;

export type Params<Path extends string> = { [Name in Names<Path>]: string };

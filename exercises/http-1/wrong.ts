// Finds two parameters, and no more.
type Names<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | (Rest extends `${string}{${infer Second}}${string}` ? Second : never)
  : never;

export type Params<Path extends string> = { [Name in Names<Path>]: string };

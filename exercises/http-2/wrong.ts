// Reads the first star only.
type ToTemplate<Glob extends string> =
  Glob extends `${infer Text}*${infer Rest}` ? `${Text}${string}${Rest}` : Glob;

export type Select<Paths, Glob extends string> = Extract<
  Paths,
  ToTemplate<Glob>
>;

export type Twice<List> = List extends [infer First, ...infer Rest]
  ? [First, First, ...Twice<Rest>]
  : [];

export type Twice<List> = List extends readonly [infer First, ...infer Rest]
  ? [First, First, ...Rest]
  : [];

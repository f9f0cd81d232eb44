type Without<List, Name, Done extends unknown[] = []> = List extends [
  infer First,
  ...infer Rest,
]
  ? Without<Rest, Name, keyof First extends Name ? Done : [...Done, First]>
  : Done;

export type LastOfEach<
  Models,
  Done extends unknown[] = [],
> = Models extends readonly [infer First, ...infer Rest]
  ? First extends unknown
    ? LastOfEach<Rest, [...Without<Done, keyof First>, First]>
    : never
  : Done;

export type Needs<
  Graph extends Record<string, string[]>,
  Name extends string,
> = Graph[Name][number];

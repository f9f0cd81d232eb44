type Grow<Graph extends Record<string, string[]>, Found extends string> = [
  Graph[Found][number],
] extends [Found]
  ? Found
  : Grow<Graph, Found | Graph[Found][number]>;

export type Needs<
  Graph extends Record<string, string[]>,
  Name extends string,
> = Grow<Graph, Graph[Name][number]>;

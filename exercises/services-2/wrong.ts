// Looks three steps ahead, and no further.
type Next<
  Graph extends Record<string, string[]>,
  Names extends string,
> = Graph[Names][number];

export type Needs<
  Graph extends Record<string, string[]>,
  Name extends string,
> = Next<Graph, Name | Next<Graph, Name | Next<Graph, Name>>>;

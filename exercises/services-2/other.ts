type Visit<
  Graph extends Record<string, string[]>,
  Open extends string,
  Seen = never,
> = [Open] extends [never]
  ? Seen
  : Visit<Graph, Exclude<Graph[Open][number], Seen | Open>, Seen | Open>;

export type Needs<
  Graph extends Record<string, string[]>,
  Name extends string,
> = Visit<Graph, Graph[Name][number]>;

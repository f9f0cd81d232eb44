// Looks at the first dependency only.
type Lists = Record<string, string[]>;

type Ready<
  Graph extends Lists,
  Waiting,
  Name = Waiting,
> = Name extends keyof Graph
  ? [Graph[Name][0] & Waiting] extends [never]
    ? Name
    : never
  : never;

export type Stages<
  Graph extends Lists,
  Waiting = keyof Graph,
  Done extends unknown[] = [],
> = [Waiting] extends [never]
  ? Done
  : [Ready<Graph, Waiting>] extends [never]
    ? { stuck: Waiting }
    : Stages<
        Graph,
        Exclude<Waiting, Ready<Graph, Waiting>>,
        [...Done, Ready<Graph, Waiting>]
      >;

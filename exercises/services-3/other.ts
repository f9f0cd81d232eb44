type Lists = Record<string, string[]>;

type Ready<Graph extends Lists, Started> = Exclude<
  {
    [Name in keyof Graph]: Graph[Name][number] extends Started ? Name : never;
  }[keyof Graph],
  Started
>;

export type Stages<
  Graph extends Lists,
  Done extends unknown[] = [],
> = keyof Graph extends Done[number]
  ? Done
  : Ready<Graph, Done[number]> extends infer Next
    ? [Next] extends [never]
      ? { stuck: Exclude<keyof Graph, Done[number]> }
      : Stages<Graph, [...Done, Next]>
    : never;

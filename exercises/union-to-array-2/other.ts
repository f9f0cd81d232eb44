type Heads<Path> = Path extends `${infer Head}.${string}` ? Head : never;

type Under<Path, Head extends string> = Path extends `${Head}.${infer Rest}`
  ? Rest
  : never;

export type GroupPaths<Paths extends string> = {
  [Head in Heads<Paths>]: Under<Paths, Head>;
};

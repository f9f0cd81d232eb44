// Keeps the last segment only.
type Head<Path> = Path extends `${infer First}.${string}` ? First : never;
type Tail<Path> = Path extends `${string}.${infer Rest}`
  ? Rest extends `${string}.${string}`
    ? Tail<Rest>
    : Rest
  : never;

export type GroupPaths<Paths extends string> = {
  [Path in Paths as Head<Path>]: Tail<Path>;
};

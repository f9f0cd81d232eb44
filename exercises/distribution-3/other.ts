export type Moves<From, To = From> = From extends unknown
  ? To extends From
    ? never
    : [From, To]
  : never;

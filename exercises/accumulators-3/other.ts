type Cut<List, Size, Head extends unknown[] = []> = Head["length"] extends Size
  ? [Head, List]
  : List extends readonly [infer First, ...infer Rest]
    ? Cut<Rest, Size, [...Head, First]>
    : [Head, []];

export type Chunk<
  List,
  Size extends number,
  Done extends unknown[] = [],
> = List extends readonly []
  ? Done
  : Cut<List, Size> extends [infer Head, infer Rest]
    ? Chunk<Rest, Size, [...Done, Head]>
    : never;

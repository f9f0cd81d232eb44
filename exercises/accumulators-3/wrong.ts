export type Chunk<
  List,
  Size extends number,
  Open extends unknown[] = [],
> = List extends readonly [infer First, ...infer Rest]
  ? Open["length"] extends Size
    ? [Open, ...Chunk<Rest, Size, [First]>]
    : Chunk<Rest, Size, [...Open, First]>
  : Open extends []
    ? []
    : [Open];

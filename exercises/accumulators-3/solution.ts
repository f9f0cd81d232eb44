export type Chunk<
  List,
  Size extends number,
  Open extends unknown[] = [],
  Done extends unknown[] = [],
> = List extends readonly [infer First, ...infer Rest]
  ? Open["length"] extends Size
    ? Chunk<Rest, Size, [First], [...Done, Open]>
    : Chunk<Rest, Size, [...Open, First], Done>
  : Open extends []
    ? Done
    : [...Done, Open];

export type Take<
  List,
  Count extends number,
  Done extends unknown[] = [],
> = Done["length"] extends Count
  ? Done
  : List extends readonly [infer First, ...infer Rest]
    ? Take<Rest, Count, [...Done, First]>
    : Done;

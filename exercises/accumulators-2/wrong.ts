export type Take<
  List,
  Count extends number,
  Taken extends unknown[] = [],
> = Taken["length"] extends Count
  ? []
  : List extends readonly [infer First, ...infer Rest]
    ? [First, ...Take<Rest, Count, [...Taken, 0]>]
    : [];

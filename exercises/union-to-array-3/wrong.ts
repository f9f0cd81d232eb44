// Skips an entry without a tail call, so it fails on a long table.
export type SortBy<
  Union,
  Order extends readonly unknown[],
  Done extends unknown[] = [],
> = Order extends readonly [infer Next, ...infer Later]
  ? Next extends Union
    ? SortBy<Exclude<Union, Next>, Later, [...Done, Next]>
    : [...SortBy<Union, Later, Done>]
  : Done;

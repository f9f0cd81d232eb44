export type SortBy<
  Union,
  Order,
  Done extends unknown[] = [],
> = Order extends readonly [infer Next, ...infer Later]
  ? SortBy<
      Union,
      Later,
      Next extends Exclude<Union, Done[number]> ? [...Done, Next] : Done
    >
  : Done;

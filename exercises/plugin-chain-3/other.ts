export declare function expose<
  Prefix extends string,
  Values extends Record<Exclude<keyof Values, `${Prefix}${string}`>, never>,
>(config: { prefix: Prefix; values: Values }): Values;

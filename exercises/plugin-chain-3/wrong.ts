// Finds the prefix anywhere in the name.
type Prefixed<Values, Prefix extends string> = {
  [Name in keyof Values]: Name extends `${string}${Prefix}${string}`
    ? unknown
    : never;
};

export declare function expose<Prefix extends string, Values>(config: {
  prefix: Prefix;
  values: Values & Prefixed<Values, Prefix>;
}): Values;

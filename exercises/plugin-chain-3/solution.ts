type Prefixed<Values, Prefix extends string> = {
  [Name in keyof Values]: Name extends `${Prefix}${string}`
    ? unknown
    : `This name must start with ${Prefix}`;
};

export declare function expose<Prefix extends string, Values>(config: {
  prefix: Prefix;
  values: Values & Prefixed<Values, Prefix>;
}): Values;

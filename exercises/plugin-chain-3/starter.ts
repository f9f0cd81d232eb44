export declare function expose<Values>(config: {
  prefix: string;
  values: Values;
}): Values;

export declare function preset<Defaults, Values>(
  defaults: Defaults,
): (values: Values) => { defaults: Defaults; values: Values };

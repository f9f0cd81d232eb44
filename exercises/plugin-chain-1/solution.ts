export declare function preset<const Defaults>(
  defaults: Defaults,
): <const Values>(values: Values) => { defaults: Defaults; values: Values };

interface Both<Defaults, Values> {
  defaults: Defaults;
  values: Values;
}

export declare const preset: <const Defaults extends object>(
  defaults: Defaults,
) => <const Values extends object>(values: Values) => Both<Defaults, Values>;

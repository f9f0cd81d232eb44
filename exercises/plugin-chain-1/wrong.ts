// The constraint keeps a flag's literal, but no other.
export declare function preset<const Defaults>(
  defaults: Defaults,
): <const Values extends Record<string, boolean>>(
  values: Values,
) => { defaults: Defaults; values: Values };

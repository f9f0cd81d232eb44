// Does not distribute over `Env`, so only the keys of all members are left.
export type VariablesIn<
  Env extends { MODE: string },
  Mode,
> = Mode extends Env["MODE"] ? Omit<Env, "MODE"> : never;

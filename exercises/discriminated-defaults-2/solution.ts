export type VariablesIn<
  Env extends { MODE: string },
  Mode,
> = Env extends unknown
  ? Mode extends Env["MODE"]
    ? Omit<Env, "MODE">
    : never
  : never;

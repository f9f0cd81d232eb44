export type VariablesIn<Env extends { MODE: string }, Mode> = Omit<
  Extract<Env, { MODE: Mode }>,
  "MODE"
>;

export type VariablesIn<Env extends { MODE: string }, Mode> = Env extends {
  MODE: infer Own;
}
  ? [Own & Mode] extends [never]
    ? never
    : { [Key in keyof Env as Exclude<Key, "MODE">]: Env[Key] }
  : never;

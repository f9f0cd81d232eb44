export type ByMode<Env, Name extends keyof Env, Value> = Partial<
  Record<Env[Name] & string, Value>
>;

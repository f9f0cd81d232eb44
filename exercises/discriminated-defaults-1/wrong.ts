// Keeps numbers as modes too.
export type ByMode<Env, Name extends keyof Env, Value> = {
  [Mode in Extract<Env[Name], PropertyKey>]?: Value;
};

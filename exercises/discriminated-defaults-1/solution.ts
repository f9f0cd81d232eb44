export type ByMode<Env, Name extends keyof Env, Value> = {
  [Mode in Extract<Env[Name], string>]?: Value;
};

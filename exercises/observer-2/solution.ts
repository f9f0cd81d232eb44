type Arguments<Config> = Config extends {
  levels: readonly [infer First, ...infer Rest];
}
  ? [level: First | Rest[number], message: string]
  : [message: string];

type Result<Config> = Config extends { async: true } ? Promise<void> : void;

export type Log<Config> = (...args: Arguments<Config>) => Result<Config>;

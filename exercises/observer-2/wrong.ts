// Reads two levels, and no more.
type Arguments<Config> = Config extends {
  levels: readonly [infer First, ...infer Rest];
}
  ? [
      level:
        First | (Rest extends [infer Second, ...unknown[]] ? Second : never),
      message: string,
    ]
  : [message: string];

type Result<Config> = Config extends { async: true } ? Promise<void> : void;

export type Log<Config> = (...args: Arguments<Config>) => Result<Config>;

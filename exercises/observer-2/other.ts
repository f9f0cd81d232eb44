type Result<Config> = Config extends { async: true } ? Promise<void> : void;

export type Log<Config> = Config extends {
  levels: infer Levels extends readonly [unknown, ...unknown[]];
}
  ? (level: Levels[number], message: string) => Result<Config>
  : (message: string) => Result<Config>;

export type Setting<Given, Defaults, Key> = Key extends keyof Given
  ? Given[Key]
  : never;

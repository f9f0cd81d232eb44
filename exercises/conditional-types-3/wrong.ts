type Get<Shape, Key> = Key extends keyof Shape ? Shape[Key] : never;

export type Setting<Given, Defaults, Key> = Key extends keyof Given
  ? Given[Key] extends {}
    ? Given[Key]
    : Get<Defaults, Key>
  : Get<Defaults, Key>;

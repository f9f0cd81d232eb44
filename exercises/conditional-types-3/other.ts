type At<Shape, Key> = Shape[Key & keyof Shape];

export type Setting<Given, Defaults, Key> =
  At<Given, Key> extends undefined ? At<Defaults, Key> : At<Given, Key>;

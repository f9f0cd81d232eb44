// Takes a `present` that may be `true` for one that is.
export type Values<Schema> = {
  [Name in keyof Schema]: Schema[Name] extends {
    state: { value: infer Value; present: infer Present };
  }
    ? Value | (true extends Present ? never : undefined)
    : never;
};

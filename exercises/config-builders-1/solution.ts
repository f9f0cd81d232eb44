export type Values<Schema> = {
  [Name in keyof Schema]: Schema[Name] extends {
    state: { value: infer Value; present: infer Present };
  }
    ? Value | (Present extends true ? never : undefined)
    : never;
};

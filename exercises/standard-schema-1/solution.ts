export type InputOf<Schema extends { "~standard": { types?: unknown } }> =
  NonNullable<Schema["~standard"]["types"]> extends { input: infer Input }
    ? Input
    : never;

export type InputOf<Schema extends { "~standard": { types?: unknown } }> =
  Schema["~standard"]["types"] extends { input: infer Input } ? Input : never;

// Removes `undefined` from the input, not from `types`.
export type InputOf<Schema extends { "~standard": { types?: unknown } }> =
  Schema["~standard"] extends { types?: { input: infer Input } | undefined }
    ? Exclude<Input, undefined>
    : never;

export type InputOf<Schema> = Schema extends {
  "~standard": { types?: { input: infer Input } | undefined };
}
  ? Input
  : never;

type Get<T, Key> = Key extends keyof T ? T[Key] : undefined;

export type ValueAt<T, Path> = Path extends `${infer Key}.${infer Rest}`
  ? ValueAt<Get<T, Key>, Rest>
  : Get<T, Path>;

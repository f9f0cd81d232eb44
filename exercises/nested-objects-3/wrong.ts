export type ValueAt<T, Path> =
  Path extends `${infer Key extends keyof T & string}.${infer Rest}`
    ? ValueAt<T[Key], Rest>
    : Path extends keyof T
      ? T[Path]
      : Path extends `${string}.${string}`
        ? never
        : undefined;

export type ValueAt<T, Path> = Path extends keyof T ? T[Path] : undefined;

export type DeepMutable<T> = T extends Date | ((...args: never) => void)
  ? T
  : { -readonly [Key in keyof T]: DeepMutable<T[Key]> };

type Leaf = Date | ((...args: never) => unknown);

export type DeepMutable<T> = T extends Leaf
  ? T
  : T extends object
    ? { -readonly [Key in keyof T]: DeepMutable<T[Key]> }
    : T;

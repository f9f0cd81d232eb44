export type DeepMutable<T> = { -readonly [Key in keyof T]: T[Key] };

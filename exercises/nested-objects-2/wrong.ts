export type LeafPaths<T> = {
  [Key in keyof T & string]: T[Key] extends readonly unknown[]
    ? Key
    : T[Key] extends object
      ? `${Key}.${keyof T[Key] & string}`
      : Key;
}[keyof T & string];

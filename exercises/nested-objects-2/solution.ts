export type LeafPaths<T> = {
  [Key in keyof T & string]: T[Key] extends readonly unknown[]
    ? Key
    : T[Key] extends object
      ? `${Key}.${LeafPaths<T[Key]>}`
      : Key;
}[keyof T & string];

type Below<T> = T extends readonly unknown[]
  ? ""
  : T extends object
    ? `.${LeafPaths<T>}`
    : "";

export type LeafPaths<T, Key = keyof T> = Key extends keyof T & string
  ? `${Key}${Below<T[Key]>}`
  : never;

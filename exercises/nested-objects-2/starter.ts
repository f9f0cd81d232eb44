export type LeafPaths<T> = keyof T & string;

/** `never`, unless `Value` is generic: then it stays unresolved. */
type Unresolved<Value> = [Value] extends [unknown] ? never : never;

/**
 * An argument for `KeepName`. An object type is not generic itself when only
 * one of its values is, as in `{ PORT: Value }`, but this type then is.
 */
export type GenericParts<Shape> = {
  [Key in keyof Shape]: Unresolved<Shape[Key]>;
}[keyof Shape];

export {};

/**
 * One object with the same properties and modifiers. The `& {}` makes a hover
 * print the properties instead of this alias's name.
 */
export type Flatten<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

/**
 * `Flatten` for an intersection with a caller's type parameter in it. The test
 * always holds. Without it, 5.0 and 5.4 write such a type into a declaration
 * file with a lookup that does not compile.
 */
export type FlattenGeneric<Shape> = {
  [Key in keyof Shape]: Key extends keyof Shape ? Shape[Key] : never;
} & {};

/**
 * One object with the same properties and modifiers. The `& {}` makes a hover
 * print the properties instead of this alias's name.
 */
export type Flatten<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

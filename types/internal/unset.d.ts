/** As `Partial`, but `exactOptionalPropertyTypes` lets `undefined` in too. */
export type Unset<Shape> = { [Key in keyof Shape]?: Shape[Key] | undefined };

import type { Flatten } from "../internal/flatten.js";

/** Evaluated at once, so the pairs keep no link to the type that they came from. */
export type Entries<
  Shape,
  Name extends keyof Shape = keyof Shape,
> = Name extends unknown ? [Name, Shape[Name]] : never;

/** `keyof` recomputes remapped keys at every use. `Flatten` stores them. */
export type FromEntries<Entry extends [PropertyKey, unknown]> = Flatten<{
  [Each in Entry as Each[0]]: Each[1];
}>;

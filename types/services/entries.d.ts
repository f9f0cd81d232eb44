/** Evaluated at once, so the pairs keep no link to the type that they came from. */
export type Entries<
  Shape,
  Name extends keyof Shape = keyof Shape,
> = Name extends unknown ? [Name, Shape[Name]] : never;

/** The values of `Table`, under the keys of `Keys`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- It lets every key be looked up.
type Relisted<Table extends Record<any, any>, Keys> = {
  [Name in keyof Keys]: Table[Name];
} & {};

/** `keyof` recomputes remapped keys at every use, so `Names` lists them plainly. */
export type FromEntries<
  Entry extends [PropertyKey, unknown],
  Names extends PropertyKey,
> = Relisted<{ [Each in Entry as Each[0]]: Each[1] }, Record<Names, unknown>>;

export {};

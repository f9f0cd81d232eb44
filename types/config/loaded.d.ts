/**
 * An object that holds its values already. A promise of one and a function
 * that loads one are objects too, and every variable would be missing from
 * them. Each is refused by a property that it has.
 */
export interface Loaded {
  // Only an index signature of `any` admits an interface.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only `any` lets an interface fit an index signature.
  readonly [name: string]: any;
  readonly then?: "Await the source";
  readonly caller?: "Call the source" | (string & {});
}

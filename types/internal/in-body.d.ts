/**
 * Intersect this with a parameter's type, and declare `Call` as the last type
 * parameter, `Call extends unknown[] = []`. Nothing infers it, so at a call it
 * is `[]`, and this is `unknown`. Inside a function that implements the
 * signature it is judged by its constraint, and this is `Narrow`.
 *
 * So a signature can take further shapes of an argument, while a function that
 * is written for the `Narrow` shape alone still implements it.
 */
export type InBody<Call, Narrow> = Call extends { length: 0 }
  ? unknown
  : Narrow;

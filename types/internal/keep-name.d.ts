/**
 * Intersect this with a public mapped type. For a concrete `Argument` it is
 * `unknown` and vanishes, so a hover prints the properties. For a generic one it
 * stays, so a consumer's declarations name the type instead of its helpers.
 */
export type KeepName<Argument> = [Argument] extends [never] ? unknown : unknown;

type FlatPartial<Values> = { [Name in keyof Values]?: Values[Name] } & {};

/**
 * What is left after a fault that does not throw: the values that passed. The
 * alias only forwards, which keeps its name out of a consumer's declarations.
 */
export type SomeValues<Values> = FlatPartial<Values>;

export {};

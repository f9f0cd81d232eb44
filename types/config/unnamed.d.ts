type UndefinedIfString<Name> = string extends Name ? undefined : never;

/**
 * A computed name, as in `{ [on ? "A" : "B"]: … }`, gives an index signature.
 * No variable is certain to be there, so its value may be `undefined`. The
 * alias only forwards, which keeps its name out of a consumer's declarations.
 */
export type IfUnnamed<Name> = UndefinedIfString<Name>;

export {};

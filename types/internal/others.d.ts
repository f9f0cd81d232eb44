type WithoutEach<Type, Whole> = Type extends unknown
  ? Exclude<Whole, Type>
  : never;

/**
 * What can be left of `Whole` once one member of `Type` is taken out. Given one
 * argument, it is `never` unless `Type` is a union: only then has a member any
 * others. It only forwards, so that a consumer's declarations need not name it.
 */
export type Others<Type, Whole = Type> = WithoutEach<Type, Whole>;

export {};

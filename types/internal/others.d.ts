/**
 * What can be left of `Whole` once one member of `Type` is taken out. Given one
 * argument, it is `never` unless `Type` is a union: only then has a member any
 * others.
 */
export type Others<Type, Whole = Type> = Type extends unknown
  ? Exclude<Whole, Type>
  : never;

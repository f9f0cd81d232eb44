import type { Others } from "../internal/others.js";

/**
 * Those of `Names` that `List` may lack. Each fixed element strikes its name
 * off, unless it is one of several. A union of lists may lack what any one does.
 */
type MayLack<List, Names> = List extends readonly [infer First, ...infer Rest]
  ? MayLack<Rest, Others<First, Names>>
  : List extends readonly [...infer Rest, infer Last]
    ? MayLack<Rest, Others<Last, Names>>
    : Names;

/** The names that a list holds in every run. One that may be missing has none. */
export type AlwaysListed<List> = [List] extends [readonly PropertyKey[]]
  ? Exclude<List[number], MayLack<List, List[number]>>
  : never;

/**
 * The keys of a factory's argument: those in `Always` are required, and the
 * other `Names` optional. A mapped type over this one copies its `?` marks.
 */
export type ArgumentKeys<
  Names extends PropertyKey,
  Always extends PropertyKey,
> = { [Name in Names]?: unknown } & { [Name in Always]: unknown };

export {};

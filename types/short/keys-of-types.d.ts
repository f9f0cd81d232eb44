import type { UnionToArray } from "./union-to-array.js";

/** Takes one model in each round, and adds the keys that are not in `Done`. */
type AppendKeys<Models, Done extends unknown[]> = Models extends readonly [
  infer First,
  ...infer Rest,
]
  ? AppendKeys<
      Rest,
      [...Done, ...UnionToArray<Exclude<keyof First, Done[number]>>]
    >
  : Done;

/**
 * The keys of a tuple of models as a tuple, in the order of the models. A
 * repeated key stands once, at its first place.
 *
 * This is the short version. Several keys of one model come in the compiler's
 * order. It stops at an array or a rest element, and reads neither a union of
 * models nor the names beside an index signature.
 *
 * @typeParam Models - A tuple of models, mutable or readonly.
 *
 * @example
 * ```ts
 * import type { KeysOfTypes } from "type-anatomy/short";
 *
 * type Names = KeysOfTypes<[{ post: 1 }, { acl: 2 }]>;
 * //   ^? type Names = ["post", "acl"]
 * ```
 */
export type KeysOfTypes<Models extends readonly object[]> = AppendKeys<
  Models,
  []
>;

export {};

import type { FreeKeys, IndexKeys, KeyName } from "../internal/free-keys.js";
import type { IsAny } from "../internal/is-any.js";
import type { UnionToArray } from "../union/union-to-array.js";
import type { Model } from "./model.js";

/**
 * The keys that any member of `Group` declares, less the names in `Seen`. A
 * mapped type meets each one, where `keyof` lets an index signature hide them.
 */
type NewKeys<Group, Seen> = Group extends unknown
  ? keyof { [Key in keyof Group as FreeKeys<Key, Seen>]: unknown }
  : never;

/** The keys of every member. `keyof` a union has only those that all share. */
type AllKeys<Group> = Group extends unknown ? keyof Group : never;

/** An index signature stands for any number of keys, so it gives an array. */
type AnyNumberOf<Key> = [Key] extends [never] ? [] : Key[];

/** What one place in the list adds to the tuple. */
type KeysAt<Group, Seen> = [
  ...UnionToArray<NewKeys<Group, Seen>>,
  ...AnyNumberOf<IndexKeys<AllKeys<Group>>>,
];

/** The names seen so far, with those of one more place. */
type Remember<Group, Seen> = Seen | KeyName<NewKeys<Group, Seen>>;

/** Takes models from the front. A choice of models gives a choice of tuples. */
type Walk<Models, Keys extends unknown[], Seen> = Models extends readonly []
  ? Keys
  : Models extends readonly [infer First, ...infer Rest]
    ? First extends unknown
      ? Walk<Rest, [...Keys, ...KeysAt<First, Seen>], Remember<First, Seen>>
      : never
    : WalkArray<Models, Keys, Seen, []>;

type ElementOf<Models> = Models[number & keyof Models];

/** An array is one place. The models after it are set aside, and walked next. */
type WalkArray<
  Models,
  Keys extends unknown[],
  Seen,
  After extends unknown[],
> = Models extends readonly [...infer Before, infer Last]
  ? WalkArray<Before, Keys, Seen, [Last, ...After]>
  : Walk<
      After,
      [...Keys, ...KeysAt<ElementOf<Models>, Seen>],
      Remember<ElementOf<Models>, Seen>
    >;

/**
 * Makes optional elements required. Other lists are left alone: on TypeScript
 * 5.0, `Required` mixes up the elements that follow a rest element.
 */
type Present<Models> = Models extends readonly Model[]
  ? Models
  : Required<Models>;

/** A bare `any` would take both branches of every test in the walk. */
type AnyAsArray<Models> = IsAny<Models> extends true ? Models[] : Models;

/** A fuse: on too long a list it never ends, which is an immediate error. */
type AtMost900<Models> = Models extends { 900: unknown }
  ? AtMost900<Models>
  : Models;

/** The list in a form that `Walk` can take apart. */
type Walkable<Models> = AtMost900<AnyAsArray<Present<Models>>>;

/**
 * The keys of a list of models as a tuple, in the order of the models.
 *
 * Within one model, and within a plain array or a rest element, the order is
 * `UnionToArray`'s. A repeated key stands once, at its first place. An optional
 * element or key counts as present. An element that is a union gives one tuple
 * for each member, and an index signature gives a rest element.
 *
 * More than 900 models are a compiler error.
 *
 * @typeParam Models - A tuple or array of models, mutable or readonly.
 *
 * @example
 * ```ts
 * import type { KeysOfTypes } from "type-anatomy";
 *
 * type Names = KeysOfTypes<[{ post: 1 }, { acl: 2 }]>;
 * //   ^? type Names = ["post", "acl"]
 *
 * type Once = KeysOfTypes<[{ b: 1 }, { c: 2; b: 2; a: 2 }]>;
 * //   ^? type Once = ["b", "a", "c"]
 * ```
 */
export type KeysOfTypes<Models extends readonly (Model | undefined)[]> =
  // The `infer` tells generic code that the result is an array of keys.
  Walk<Walkable<Models>, [], never> extends infer Keys extends PropertyKey[]
    ? Keys
    : never;

export {};

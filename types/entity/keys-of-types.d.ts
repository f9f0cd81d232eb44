import type { AtMost } from "../internal/at-most.js";
import type { IsAny } from "../internal/is-any.js";
import type {
  FreeKeys,
  IndexKeys,
  KeyName,
  PossibleKeys,
} from "../internal/keys.js";
import type { MembersOfKind, NonString } from "../union/member-kind.js";
import type { Peel } from "../union/peel.js";
import type { LabelOf, ValuesByLabel } from "../union/sort-by-label.js";
import type { SortStrings } from "../union/sort-strings.js";
import type { Model } from "./model.js";

/**
 * The keys that any member of `Group` declares, less the names in `Seen`. A
 * mapped type meets each one, where `keyof` lets an index signature hide them.
 */
type NewKeys<Group, Seen> = Group extends unknown
  ? keyof { [Key in keyof Group as FreeKeys<Key, Seen>]: unknown }
  : never;

/** The order of `UnionToArray`, for members that can only be keys. */
type SortKeys<Keys, Others = MembersOfKind<Keys, NonString>> = [
  Others,
] extends [never]
  ? SortStrings<Keys & string>
  : [
      ...SortStrings<MembersOfKind<Keys, "string"> & string>,
      ...ValuesByLabel<{
        [Key in MembersOfKind<Others, "integer" | "text"> as LabelOf<Key>]: Key;
      }>,
      ...Peel<MembersOfKind<Others, "other">>,
    ];

/** An index signature stands for any number of keys, so it gives an array. */
type AnyNumberOf<Key> = [Key] extends [never] ? [] : Key[];

/** What one place in the list adds to the tuple. */
type KeysAt<Group, Seen> = [
  ...SortKeys<NewKeys<Group, Seen>>,
  ...AnyNumberOf<IndexKeys<PossibleKeys<Group>>>,
];

/** The names that one place adds to `Seen`. `NewKeys` is cached from `KeysAt`. */
type NamesAt<Group, Seen> = KeyName<NewKeys<Group, Seen>>;

/**
 * Takes models from the front. A choice of models gives a choice of tuples.
 * `Seen` grows in place: an alias for that union would keep every earlier
 * `Seen` as its argument, and TypeScript 7 gives up on 95 of those.
 */
type CollectKeys<
  Models,
  Keys extends unknown[],
  Seen,
> = Models extends readonly [infer First, ...infer Rest]
  ? First extends unknown
    ? CollectKeys<
        Rest,
        [...Keys, ...KeysAt<First, Seen>],
        Seen | NamesAt<First, Seen>
      >
    : never
  : Models extends readonly []
    ? Keys
    : CollectFromArray<Models, Keys, Seen, []>;

/** `Models[number]`, in a form that needs no constraint. */
type ElementOf<Models> = Models[number & keyof Models];

/** An array is one place. The models after it are set aside, and walked next. */
type CollectFromArray<
  Models,
  Keys extends unknown[],
  Seen,
  After extends unknown[],
> = Models extends readonly [...infer Before, infer Last]
  ? CollectFromArray<Before, Keys, Seen, [Last, ...After]>
  : CollectKeys<
      After,
      [...Keys, ...KeysAt<ElementOf<Models>, Seen>],
      Seen | NamesAt<ElementOf<Models>, Seen>
    >;

/** An optional element that can only be absent adds no key. */
type ModelOrEmpty<Element> = [Element] extends [undefined] ? {} : Element;

/**
 * Makes optional elements required. Other lists are left alone: on TypeScript
 * 5.0, a mapped type mixes up the elements that follow a rest element.
 */
type Present<Models> = Models extends readonly Model[]
  ? Models
  : { [Index in keyof Models]-?: ModelOrEmpty<Models[Index]> };

/** A bare `any` would take both branches of every test in the walk. */
type AnyAsArray<Models> = IsAny<Models> extends true ? Models[] : Models;

/** The list in a form that `CollectKeys` can take apart. */
type Walkable<Models> = AtMost<900, AnyAsArray<Present<Models>>>;

/**
 * The same keys as `PossibleKeys`. Without `keyof Whole`, generic code would take
 * them for the keys of the model's constraint.
 */
type AnyKeyOf<Group, Whole = Group> = Group extends unknown
  ? keyof Group | keyof Whole
  : never;

/**
 * An array of any of the models' keys. It is a conditional because TypeScript
 * 5.0 fills in the constraint of an `infer` only if that is deferred.
 */
type KeyList<Models extends readonly unknown[]> = [Models] extends [unknown]
  ? { [Index in keyof Models]-?: AnyKeyOf<Models[Index]> }[number][]
  : never;

/**
 * The keys of a list of models as a tuple, in the order of the models.
 *
 * Within one model, and within a plain array or a rest element, the order is
 * `UnionToArray`'s. A repeated key stands once, at its first place. An optional
 * element or key counts as present. An element that is a union gives one tuple
 * for each member, and an index signature gives a rest element.
 *
 * A numeric key is a number, as it is for `keyof`; `Object.keys` gives a string.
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
  // The `infer` tells generic code that the result is an array of the models' keys.
  CollectKeys<Walkable<Models>, [], never> extends infer Keys extends
    KeyList<Models>
    ? Keys
    : never;

export {};

import type { Flatten } from "../internal/flatten.js";
import type { FreeKeys, KeyName } from "../internal/keys.js";
import type { EntitySchema } from "./entity-schema.js";
import type { PrototypeMethods } from "./prototype-methods.js";

/** `KeyName` of each key, in one step for all of them. */
type KeyNames<Shape> =
  `${keyof Shape & (string | number)}` | (keyof Shape & symbol);

/** `object` fits this type, unless `Shape` has an index signature. */
type AllOptional<Shape> = Flatten<{ [Key in keyof Shape]?: unknown }>;

/** Each value is copied whole, which is what keeps generics and overloads. */
type CopyFreeKeys<Shape, Names> = {
  [Key in keyof Shape as FreeKeys<Key, Names>]: Shape[Key];
};

/** `Shape` less its index signatures and `Names`. Most shapes have neither. */
type OmitNames<Shape, Names, Present = KeyNames<Shape> & Names> =
  object extends AllOptional<Shape>
    ? [Present] extends [never]
      ? Shape
      : Pick<Shape, FreeKeys<keyof Shape, Present>>
    : CopyFreeKeys<Shape, Names>;

/**
 * Each value in a tuple, where it cannot make an intersection `never`, or be
 * mistaken for a method that all objects inherit.
 */
type Boxed<Shape> = { [Key in keyof Shape]: [Shape[Key]] };

/**
 * One object of two that share no name. The intersection supplies only names
 * and modifiers.
 */
type Join<Kept, Added> = {
  [Key in keyof (Boxed<Kept> & Boxed<Added>)]: Key extends keyof Added
    ? Added[Key]
    : Kept[Key & keyof Kept];
} & {};

/** The names that `Shape` is sure to have, and so to override. */
type RequiredNames<Shape> = keyof {
  [
    Key in keyof Shape as Shape extends Record<Key, unknown>
      ? KeyName<Key>
      : never
  ]: unknown;
};

/** The method that `Shape` may have at `Key`, or `never`. */
type MethodAt<Shape, Key extends PropertyKey> =
  Boxed<Required<Shape>> extends Record<Key, [infer Method]> ? Method : never;

/** As `Join`, but a name may be on both sides, and then has either method. */
type JoinEither<Kept, Added> = {
  [Key in keyof (Boxed<Kept> & Boxed<Added>)]:
    MethodAt<Kept, Key> | MethodAt<Added, Key>;
} & {};

/** If no method is optional, each replaces the prototype's of the same name. */
type Override<Prototype, Added> =
  Added extends Record<keyof Added, unknown>
    ? Join<OmitNames<Prototype, KeyNames<Added>>, Added>
    : JoinEither<OmitNames<Prototype, RequiredNames<Added>>, Added>;

/** With nothing to add, the prototype stays as it is, under its own name. */
type Extend<Prototype, Added> = keyof Added extends never
  ? Prototype
  : Prototype extends unknown
    ? Override<Prototype, Added>
    : never;

/**
 * The methods that an entity ends up with: one flat object of the prototype's
 * and its author's own, as `{ ...prototype, ...own }` gives at run time.
 * Generics, overloads and optional methods survive.
 *
 * An `Own` that names no method gives exactly the prototype. That covers
 * `undefined`, `any` and `Methods<Schema>`, and so whatever a factory infers
 * when it is given no methods. A union gives one result for each member.
 *
 * @typeParam Schema - The entity's data.
 * @typeParam Own - The author's methods. They override the prototype's.
 * @typeParam Prototype - The methods that every entity has.
 * @typeParam Reserved - Names that are dropped from `Own`. The prototype keeps
 * its methods of these names.
 *
 * @example
 * ```ts
 * import type { ResolvedMethods } from "type-anatomy";
 *
 * interface Own {
 *   toJson(indent: number): string;
 *   greet(): string;
 *   update(): void;
 * }
 *
 * type User = ResolvedMethods<{ name: string }, Own>;
 *
 * type ToJson = User["toJson"];
 * //   ^? type ToJson = (indent: number) => string
 *
 * type Added = Extract<keyof User, "greet" | "update">;
 * //   ^? type Added = "greet"
 * ```
 */
export type ResolvedMethods<
  Schema extends EntitySchema,
  Own extends object | undefined,
  Prototype extends object = PrototypeMethods<Schema>,
  Reserved extends PropertyKey = "update" | "getIdentifier",
> = [Own] extends [never]
  ? Prototype
  : Own extends object
    ? Extend<Prototype, OmitNames<Own, KeyName<Reserved>>>
    : Prototype;

export {};

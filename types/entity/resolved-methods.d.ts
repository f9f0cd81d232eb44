import type { FreeKeys, KeyName } from "../internal/free-keys.js";
import type { EntitySchema } from "./entity-schema.js";
import type { PrototypeMethods } from "./prototype-methods.js";

/**
 * `Shape` less its index signatures and the names in `Names`. Each value is
 * copied whole, which is what keeps generics and overloads.
 */
type Without<Shape, Names> = {
  [Key in keyof Shape as FreeKeys<Key, Names>]: Shape[Key];
};

/** The names that `Shape` is sure to have, and so to override. */
type RequiredNames<Shape> = keyof {
  [
    Key in keyof Shape as Shape extends Record<Key, unknown>
      ? KeyName<Key>
      : never
  ]: unknown;
};

/** A box tells a declared `toString` from the one that all objects inherit. */
type Boxed<Shape> = { [Key in keyof Shape]: [Shape[Key]] };

/** The method that `Shape` may have at `Key`, or `never`. */
type MethodAt<Shape, Key extends PropertyKey> =
  Boxed<Required<Shape>> extends Record<Key, [infer Method]> ? Method : never;

/**
 * One object with the names of both sides. The intersection supplies only names
 * and modifiers: a name is optional unless one side requires it.
 */
type Join<Kept, Added> = {
  [Key in keyof (Boxed<Kept> & Boxed<Added>)]:
    MethodAt<Kept, Key> | MethodAt<Added, Key>;
} & {};

/** With nothing to add, the prototype stays as it is, under its own name. */
type Extend<Prototype, Added> = keyof Added extends never
  ? Prototype
  : Prototype extends unknown
    ? Join<Without<Prototype, RequiredNames<Added>>, Added>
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
    ? Extend<Prototype, Without<Own, KeyName<Reserved>>>
    : Prototype;

export {};

import type { Flatten } from "../internal/flatten.js";
import type { AnyEntity } from "./any-entity.js";
import type { InferRecord } from "./infer-record.js";
import type { FieldsWith, OrNothingToSearch } from "./searched.js";

/** The entities that have a field with `Flag`, or any member of it. */
type Fit<Entity extends AnyEntity, Flag> = Entity extends unknown
  ? FieldsWith<Entity, Flag> extends never
    ? never
    : Entity
  : never;

/** The records to look through, for each entity that text search can use. */
type EntityData<Entity extends AnyEntity> = {
  readonly [
    Each in Fit<Entity, "searchable"> as Each["name"]
  ]?: readonly InferRecord<Each>[];
} & {};

/** The options of one mode. It is no choice at all if no entity is fit. */
type Mode<Name, Entity extends AnyEntity, Own> = [Entity] extends [never]
  ? never
  : Flatten<
      {
        readonly mode: Name;
        /** The entities to search. By default, all that are fit. */
        readonly entities?: readonly Entity["name"][];
        readonly limit?: number;
      } & Own
    >;

// `?: never` also refuses an option in a variable, where excess is allowed.
type VectorMode<Entity extends AnyEntity> = Mode<
  "vector",
  Fit<Entity, "embedding">,
  { readonly entityData?: never; readonly weights?: never }
>;

type TextMode<Entity extends AnyEntity> = Mode<
  "text",
  Fit<Entity, "searchable">,
  { readonly entityData: EntityData<Entity>; readonly weights?: never }
>;

type HybridMode<Entity extends AnyEntity> = Mode<
  "hybrid",
  Fit<Entity, "embedding" | "searchable">,
  {
    readonly entityData: EntityData<Entity>;
    readonly weights?: { readonly vector: number; readonly text: number };
  }
>;

/**
 * The options of a search, by `mode`. `vector` allows the entities that have an
 * `embedding()` field, `text` those with a `searchable()` one, and `hybrid`
 * those with either. `text` and `hybrid` need the records in `entityData`, and
 * only `hybrid` takes `weights`.
 *
 * @typeParam Entities - A tuple or array of entities.
 *
 * @example
 * ```ts
 * import type { DefineEntity, FieldBuilders, SearchOptions } from "type-anatomy/fields";
 *
 * declare const f: FieldBuilders;
 * declare const entity: DefineEntity;
 *
 * const post = entity("post", { body: f.text.embedding() });
 * const tag = entity("tag", { label: f.string.searchable() });
 *
 * type Options = SearchOptions<[typeof post, typeof tag]>;
 *
 * type Names = Extract<Options, { mode: "vector" }>["entities"];
 * //   ^? type Names = readonly "post"[] | undefined
 * ```
 */
export type SearchOptions<Entities extends readonly AnyEntity[]> =
  Entities extends unknown
    ? OrNothingToSearch<
        | VectorMode<Entities[number]>
        | TextMode<Entities[number]>
        | HybridMode<Entities[number]>
      >
    : never;

export {};

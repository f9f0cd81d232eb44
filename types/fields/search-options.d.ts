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

type SearchMode = "vector" | "text" | "hybrid";

/** The records to look through, in each of the forms that they can take. */
interface DataByForm<Entity extends AnyEntity> {
  object: {
    readonly [Each in Entity as Each["name"]]?: readonly InferRecord<Each>[];
  };
  map: ReadonlyMap<Entity["name"], readonly InferRecord<Entity>[]>;
}

type DataForm = keyof DataByForm<never>;

interface WithData<Entity extends AnyEntity, Form extends DataForm> {
  readonly entityData: DataByForm<Fit<Entity, "searchable">>[Form];
}

interface Weighted {
  readonly weights?: { readonly vector: number; readonly text: number };
  /** Wins over `weights.vector`. */
  readonly vectorWeight?: number;
  /** Wins over `weights.text`. */
  readonly textWeight?: number;
}

// `?: never` also refuses an option in a variable, where excess is allowed.
interface Unweighted {
  readonly weights?: never;
  readonly vectorWeight?: never;
  readonly textWeight?: never;
}

/** `mode` may be left out only where it is certain to be the default. */
type ModeKey<Name, Default> = [Name, Default] extends [Default, Name]
  ? { readonly mode?: Name }
  : { readonly mode: Name };

/** The options of one mode. It is no choice at all if no entity is fit. */
type Mode<Key, Entity extends AnyEntity, Own> = [Entity] extends [never]
  ? never
  : Flatten<
      Key & {
        /** The entities to search. By default, all that are fit. */
        readonly entities?: readonly Entity["name"][];
        readonly limit?: number;
        /** Leaves out the hits whose `score` is lower. */
        readonly minScore?: number;
      } & Own
    >;

type VectorMode<Entity extends AnyEntity, Default> = Mode<
  ModeKey<"vector", Default>,
  Fit<Entity, "embedding">,
  { readonly entityData?: never } & Unweighted
>;

type TextMode<Entity extends AnyEntity, Default, Form extends DataForm> = Mode<
  ModeKey<"text", Default>,
  Fit<Entity, "searchable">,
  WithData<Entity, Form> & Unweighted
>;

type HybridMode<
  Entity extends AnyEntity,
  Default,
  Form extends DataForm,
> = Mode<
  ModeKey<"hybrid", Default>,
  Fit<Entity, "embedding" | "searchable">,
  WithData<Entity, Form> & Weighted
>;

/**
 * The options of a search, by `mode`. `vector` allows the entities that have an
 * `embedding()` field, `text` those with a `searchable()` one, and `hybrid`
 * those with either. `text` and `hybrid` need the records in `entityData`. Only
 * `hybrid` takes `weights`, or `vectorWeight` and `textWeight`. Every mode takes
 * `limit` and `minScore`.
 *
 * @typeParam Entities - A tuple or array of entities.
 * @typeParam DefaultMode - The mode of a search that names none. Unless this is
 * exactly one mode, `mode` is required.
 * @typeParam Form - What `entityData` may be: an `"object"`, a `"map"`, or
 * either. The type of a `Map` cannot tie each name to its own records, so only
 * an object is checked for that. Give `new Map` its type arguments if it holds
 * several entities, or is made outside the call.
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
export type SearchOptions<
  Entities extends readonly AnyEntity[],
  DefaultMode extends SearchMode = never,
  Form extends DataForm = "object",
> = Entities extends unknown
  ? OrNothingToSearch<
      | VectorMode<Entities[number], DefaultMode>
      | TextMode<Entities[number], DefaultMode, Form>
      | HybridMode<Entities[number], DefaultMode, Form>
    >
  : never;

export {};

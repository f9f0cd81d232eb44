import type { Flatten } from "../internal/flatten.js";
import type { AnyEntity } from "./any-entity.js";
import type { FieldsWith, OrNothingToSearch } from "./searched.js";

/** The fields in which each source can find a hit. */
interface FieldsBySource<Entity extends AnyEntity> {
  vector: FieldsWith<Entity, "embedding">;
  text: FieldsWith<Entity, "searchable">;
  both: this["vector"] & this["text"];
}

type Source = keyof FieldsBySource<never>;

type Place<Name, Field> = [Field] extends [never]
  ? never
  : { entity: Name; recordId: string; field: Field; text?: string };

/** One member for each entity, which lets `entity` narrow `field`. */
type Places<
  Entity extends AnyEntity,
  From extends Source,
> = Entity extends unknown
  ? Place<Entity["name"], FieldsBySource<Entity>[From]>
  : never;

/** Both distribute in place, so that a hover shows members and no alias. */
type Identity<Where extends { entity: string; field: string }> = {
  id: Where extends unknown
    ? `${Where["entity"]}:${string}:${Where["field"]}`
    : never;
  metadata: Where extends unknown ? Where : never;
};

interface ScoresBySource {
  vector: { vectorScore: number };
  text: { textScore: number };
  both: { vectorScore: number; textScore: number };
}

/** A hit from one source. There is none if no field is fit for that source. */
type Hit<Entity extends AnyEntity, From extends Source> =
  Places<Entity, From> extends never
    ? never
    : Flatten<
        Identity<Places<Entity, From>> & {
          source: From;
          score: number;
        } & ScoresBySource[From]
      >;

/**
 * One hit of a search. Its `id` is `entity:recordId:field`. Checking
 * `metadata.entity` narrows `metadata.field`, and checking `source` shows which
 * of `vectorScore` and `textScore` stand beside the overall `score`. A hit may
 * quote what it found in `metadata.text`.
 *
 * @typeParam Entities - A tuple or array of entities.
 *
 * @example
 * ```ts
 * import type { DefineEntity, FieldBuilders, SearchResult } from "type-anatomy/fields";
 *
 * declare const f: FieldBuilders;
 * declare const entity: DefineEntity;
 *
 * const post = entity("post", { body: f.text.embedding() });
 *
 * type Id = SearchResult<[typeof post]>["id"];
 * //   ^? type Id = `post:${string}:body`
 * ```
 */
export type SearchResult<Entities extends readonly AnyEntity[]> =
  Entities extends unknown
    ? OrNothingToSearch<
        | Hit<Entities[number], "vector">
        | Hit<Entities[number], "text">
        | Hit<Entities[number], "both">
      >
    : never;

export {};

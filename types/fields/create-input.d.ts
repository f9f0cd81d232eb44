import type { AnyEntity } from "./any-entity.js";
import type { ColumnsOf, Has } from "./columns.js";
import type { View } from "./view.js";

/** A field that can fill itself in may be given. Any other must be. */
export type IsGiven<State> =
  Has<State, "optional" | "default"> extends true ? boolean : true;

type InputPresence<States> = { [Name in keyof States]: IsGiven<States[Name]> };

/**
 * What it takes to create a record. Optional and defaulted fields may be left
 * out, omitted fields are included, and generated ones are not. Policies play
 * no part; `WritableBy` applies them.
 *
 * @typeParam Entity - The type of an entity.
 *
 * @example
 * ```ts
 * import type { CreateInput, DefineEntity, FieldBuilders } from "type-anatomy/fields";
 *
 * declare const f: FieldBuilders;
 * declare const entity: DefineEntity;
 *
 * const post = entity("post", { title: f.string, votes: f.int.default(0) });
 *
 * type NewPost = CreateInput<typeof post>;
 * //   ^? type NewPost = { title: string; votes?: number | undefined; }
 * ```
 */
export type CreateInput<Entity extends AnyEntity> = Entity extends unknown
  ? View<ColumnsOf<Entity>, InputPresence<ColumnsOf<Entity>>>
  : never;

export {};

import type { AnyEntity } from "../fields/any-entity.js";
import type { CreateInput } from "../fields/create-input.js";
import type { InferRecord } from "../fields/infer-record.js";
import type { Flatten } from "../internal/flatten.js";

type RoutePairs<Entity extends AnyEntity> = Entity extends unknown
  ? | [
        `/${Entity["name"]}`,
        {
          GET: { response: InferRecord<Entity>[] };
          POST: { body: CreateInput<Entity>; response: InferRecord<Entity> };
        },
      ]
    | [
        `/${Entity["name"]}/:id`,
        {
          GET: { response: InferRecord<Entity> };
          PATCH: {
            body: Flatten<Partial<CreateInput<Entity>>>;
            response: InferRecord<Entity>;
          };
          DELETE: { response: null };
        },
      ]
  : never;

/**
 * The routes of some entities: list and create at `/name`, and get, update and
 * delete at `/name/:id`. Records are `InferRecord`s, so the client must turn
 * dates back into `Date`s. Policies play no part. Add other routes with `&`.
 *
 * @typeParam Entities - A tuple or array of entities from `type-anatomy/fields`.
 *
 * @example
 * ```ts
 * import type { DefineEntity, FieldBuilders } from "type-anatomy/fields";
 * import type { EntityRoutes } from "type-anatomy/http";
 *
 * declare const f: FieldBuilders;
 * declare const entity: DefineEntity;
 *
 * const note = entity("note", { text: f.text });
 *
 * type Update = EntityRoutes<[typeof note]>["/note/:id"]["PATCH"]["body"];
 * //   ^? type Update = { text?: string | undefined; }
 * ```
 */
export type EntityRoutes<Entities extends readonly AnyEntity[]> =
  Entities extends unknown
    ? Flatten<{ [Pair in RoutePairs<Entities[number]> as Pair[0]]: Pair[1] }>
    : never;

export {};

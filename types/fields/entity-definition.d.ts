import type { NamedActions } from "./actions.js";
import type { AnyEntity } from "./any-entity.js";
import type { EntityBase } from "./entity-base.js";
import type { PolicyUser } from "./field-policy.js";
import type { InferRecord } from "./infer-record.js";
import type { Completed, Rules } from "./rules.js";
import type { Renamed, Renames, TimestampKeys } from "./timestamps.js";

type Action<Entity extends AnyEntity> = (context: {
  readonly user: PolicyUser | null;
  readonly record: InferRecord<Entity>;
  readonly input: unknown;
}) => unknown;

/**
 * An entity: a name, its fields, and what its chain of calls has said. Each
 * callback is typed by the chain so far, so call `timestamps` first. `AppEntity`
 * has more methods, and an application's own user and roles.
 *
 * @typeParam Name - The entity's name.
 * @typeParam Fields - Its fields, by name.
 * @typeParam Timestamps - The names of its timestamps.
 * @typeParam Actions - The names of its actions.
 * @typeParam OptionalTimestamps - The names of timestamps that it may have.
 *
 * @example
 * ```ts
 * import type { DefineEntity } from "type-anatomy/fields";
 *
 * declare const entity: DefineEntity;
 *
 * const job = entity("job", {})
 *   .timestamps(false)
 *   .actions({ retry: ({ record }) => record.id });
 *
 * type Job = typeof job;
 * //   ^? type Job = EntityDefinition<"job", {}, never, "retry", never>
 * ```
 */
export interface EntityDefinition<
  Name extends string,
  Fields extends object,
  Timestamps extends string = "createdAt" | "updatedAt",
  Actions extends string = never,
  OptionalTimestamps extends string = never,
> extends EntityBase<
  Name,
  Fields,
  {
    fields: Fields;
    timestamps: TimestampKeys<Timestamps, OptionalTimestamps>;
    actions: Actions;
  }
> {
  /** Says who may do each operation on a whole record. */
  rules(rules: Rules<this, {}>): this;
  /** Drops both timestamps. */
  timestamps(enabled: false): EntityDefinition<Name, Fields, never, Actions>;
  /**
   * Renames the timestamps. One that is left out has its usual name. If a name
   * is one of several, or the argument may be `false`, the keys are optional.
   */
  timestamps<
    Created extends string = "createdAt",
    Updated extends string = "updatedAt",
    Argument = unknown,
    Off = unknown,
  >(
    renames: Renames<Fields, Created, Updated, Argument, Off>,
  ): EntityDefinition<
    Name,
    Fields,
    Renamed<Created, Updated, Argument, Off>["certain"],
    Actions,
    Renamed<Created, Updated, Argument, Off>["uncertain"]
  >;
  /** Rejects a write with `message`, unless `check` accepts the field values. */
  validate(
    check: (values: Completed<this>) => boolean | PromiseLike<boolean>,
    message: string,
  ): this;
  /** Adds named operations on one record. One that may be absent is an error. */
  actions<Added extends string, Argument = unknown>(
    actions: NamedActions<Added, Action<this>, Argument>,
  ): EntityDefinition<
    Name,
    Fields,
    Timestamps,
    Actions | Added,
    OptionalTimestamps
  >;
}

export {};

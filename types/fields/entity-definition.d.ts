import type { Builder } from "../internal/builder.js";
import type { Flatten } from "../internal/flatten.js";
import type { Refusal } from "../internal/refusal.js";
import type { AnyEntity } from "./any-entity.js";
import type { Columns } from "./columns.js";
import type { CreateInput } from "./create-input.js";
import type { PolicyRole, PolicyUser } from "./field-policy.js";
import type { InferRecord } from "./infer-record.js";

/** A role, any one of a list of roles, `none`, or a function that decides. */
type Rule<Operation, Data> =
  | PolicyRole
  | readonly PolicyRole[]
  | "none"
  | ((context: {
      readonly user: PolicyUser | null;
      readonly record: Data;
      readonly operation: Operation;
    }) => boolean | PromiseLike<boolean>);

/** `create` has only the input to judge, and `list` has no single record. */
type Rules<Entity extends AnyEntity> = {
  readonly create?: Rule<"create", CreateInput<Entity>>;
  readonly read?: Rule<"read", InferRecord<Entity>>;
  readonly update?: Rule<"update", InferRecord<Entity>>;
  readonly delete?: Rule<"delete", InferRecord<Entity>>;
  readonly list?: Rule<"list", undefined>;
};

/** The input with its defaults filled in. Omitted fields are there too. */
type Completed<Entity extends AnyEntity> = Flatten<
  Required<CreateInput<Entity>>
>;

type Action<Entity extends AnyEntity> = (context: {
  readonly user: PolicyUser | null;
  readonly record: InferRecord<Entity>;
  readonly input: unknown;
}) => unknown;

type OwnerVerdict<Field> =
  Field extends Builder<{ kind: "belongsTo" }>
    ? "ok"
    : "ownedBy must name a belongsTo field";

/** A timestamp's new name must be a literal that no other key has. */
type RenameVerdict<Fields, Name extends string, Other> = string extends Name
  ? "A timestamp's name must be a literal"
  : Fields extends unknown
    ? Name extends "id" | Other | Declared<Fields>
      ? `The record already has a key named ${Name}`
      : "ok"
    : never;

/** The names of the columns, less the `string` of a generic constraint. */
type Declared<Fields> = string extends keyof Fields
  ? never
  : keyof Columns<Fields>;

/**
 * An entity: a name, its fields, and what its chain of calls has said. Each
 * callback is typed by the chain so far, so call `timestamps` first.
 *
 * @typeParam Name - The entity's name.
 * @typeParam Fields - Its fields, by name.
 * @typeParam Timestamps - The names of its timestamps.
 * @typeParam Actions - The names of its actions.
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
 * //   ^? type Job = EntityDefinition<"job", {}, never, "retry">
 * ```
 */
export interface EntityDefinition<
  Name extends string,
  Fields extends object,
  Timestamps extends string = "createdAt" | "updatedAt",
  Actions extends string = never,
> extends Builder<{
  fields: Fields;
  timestamps: Record<Timestamps, Date>;
  actions: Actions;
}> {
  readonly name: Name;
  /** Says who may do each operation on a whole record. */
  rules(rules: Rules<this>): this;
  /** Names the `belongsTo` field whose user has the role `owner`. */
  ownedBy<Relation extends keyof Fields>(
    relation: Relation & Refusal<OwnerVerdict<Fields[Relation]>>,
  ): this;
  /** Drops both timestamps. */
  timestamps(enabled: false): EntityDefinition<Name, Fields, never, Actions>;
  /** Renames the timestamps. One that is left out has its usual name. */
  timestamps<
    Created extends string = "createdAt",
    Updated extends string = "updatedAt",
  >(renames: {
    readonly createdAt?: Created &
      Refusal<RenameVerdict<Fields, Created, Updated>>;
    readonly updatedAt?: Updated &
      Refusal<RenameVerdict<Fields, Updated, Created>>;
  }): EntityDefinition<Name, Fields, Created | Updated, Actions>;
  /** Groups the entity with others. Its name and records stay the same. */
  namespace(name: string): this;
  /** Rejects a write with `message`, unless `check` accepts the field values. */
  validate(
    check: (values: Completed<this>) => boolean | PromiseLike<boolean>,
    message: string,
  ): this;
  /** Adds named operations on one record. */
  actions<Added extends string>(
    actions: Readonly<Record<Added, Action<this>>>,
  ): EntityDefinition<Name, Fields, Timestamps, Actions | Added>;
}

export {};

import type { Builder } from "../internal/builder.js";
import type { Explained, UnlessFault } from "../internal/explained.js";
import type { Flatten } from "../internal/flatten.js";
import type { IndexKeys } from "../internal/free-keys.js";
import type { Capture, IfGiven } from "../internal/if-given.js";
import type { Refusal } from "../internal/refusal.js";
import type { Strictest } from "../internal/strictest.js";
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

type OwnerVerdict<Field> = Field extends
  Builder<{ kind: "belongsTo" }> | undefined
  ? "ok"
  : "ownedBy must name a belongsTo field";

/** A timestamp's new name must be a literal that no other key has. */
type RenameVerdict<Fields, Name extends string, Other> =
  Name extends IndexKeys<Name>
    ? "A timestamp's name must be a literal"
    : Fields extends unknown
      ? Name extends "id" | Other | Declared<Fields>
        ? `The record already has a key named ${Name}`
        : "ok"
      : never;

/** The names that a timestamp can have: the usual one too, if none may be given. */
type NamesFor<Argument, Usual extends string, Given extends string> = IfGiven<
  Exclude<Argument, boolean>,
  Usual,
  Given,
  Given | Usual
>;

/** `Names` if there are several, since none of them is then certain to be a key. */
type Several<Names, Whole = Names> = Names extends unknown
  ? Whole extends Names
    ? never
    : Names
  : never;

/** An argument that may be `false` makes even one name uncertain. */
type Uncertain<Names, Off> = Several<Names, Names | Extract<Off, false>>;

type Single<Names, Off> = Exclude<Names, Uncertain<Names, Off>>;

/** Not a plain union, from which only one side of a ternary would be inferred. */
type OrOff<Renames, Off> = UnlessFault<
  Extract<Off, false>,
  Renames,
  Renames | false
>;

/** A message for each action that some run leaves out. */
type AbsentActions<Argument, Added extends string> = Added extends unknown
  ? IfGiven<
      Argument,
      Added,
      never,
      `${Added} may be absent: always add it, and put the condition inside it`
    >
  : never;

type TimestampKeys<Always extends string, Sometimes extends string> = [
  Sometimes,
] extends [never]
  ? Record<Always, Date>
  : Flatten<Record<Always, Date> & Partial<Record<Sometimes, Date>>>;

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
> extends Builder<{
  fields: Fields;
  timestamps: TimestampKeys<Timestamps, OptionalTimestamps>;
  actions: Actions;
}> {
  readonly name: Name;
  /** Says who may do each operation on a whole record. */
  rules(rules: Rules<this>): this;
  /** Names the `belongsTo` field whose user has the role `owner`. */
  ownedBy<Relation extends keyof Fields>(
    relation: Relation & Refusal<Strictest<OwnerVerdict<Fields[Relation]>>>,
  ): this;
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
    // The argument less any `{}`, which would absorb a `false` beside it.
    Off = unknown,
  >(
    renames: OrOff<
      {
        readonly createdAt?:
          | (Created &
              Refusal<
                Strictest<
                  RenameVerdict<
                    Fields,
                    Created,
                    NamesFor<Argument, "updatedAt", Updated>
                  >
                >
              >)
          | undefined;
        readonly updatedAt?:
          | (Updated &
              Refusal<
                Strictest<
                  RenameVerdict<
                    Fields,
                    Updated,
                    NamesFor<Argument, "createdAt", Created>
                  >
                >
              >)
          | undefined;
      },
      Off
    > &
      Capture<Argument> &
      Capture<Off | {}>,
  ): EntityDefinition<
    Name,
    Fields,
    | Single<NamesFor<Argument, "createdAt", Created>, Off>
    | Single<NamesFor<Argument, "updatedAt", Updated>, Off>,
    Actions,
    | Uncertain<NamesFor<Argument, "createdAt", Created>, Off>
    | Uncertain<NamesFor<Argument, "updatedAt", Updated>, Off>
  >;
  /** Groups the entity with others. Its name and records stay the same. */
  namespace(name: string): this;
  /** Rejects a write with `message`, unless `check` accepts the field values. */
  validate(
    check: (values: Completed<this>) => boolean | PromiseLike<boolean>,
    message: string,
  ): this;
  /** Adds named operations on one record. One that may be absent is an error. */
  actions<Added extends string, Argument = unknown>(
    actions: Explained<
      Readonly<Record<Added, Action<this>>>,
      AbsentActions<Argument, Added>
    > &
      Capture<Argument>,
  ): EntityDefinition<
    Name,
    Fields,
    Timestamps,
    Actions | Added,
    OptionalTimestamps
  >;
}

export {};

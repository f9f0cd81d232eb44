import type { IndexKeys } from "../internal/keys.js";
import type { Others } from "../internal/others.js";
import type { IfOk, Refusal } from "../internal/refusal.js";
import type { ActionContext, NamedActions } from "./actions.js";
import type { AnyEntity } from "./any-entity.js";
import type { AppRole, AppTypes } from "./app-types.js";
import type { EntityBase } from "./entity-base.js";
import type { PolicyRole } from "./field-policy.js";
import type { InferRecord } from "./infer-record.js";
import type { Completed, Rules } from "./rules.js";
import type { Renamed, Renames, TimestampKeys } from "./timestamps.js";

type RunOn<App, Data> = (context: ActionContext<App, true, Data>) => unknown;

/** A function, or what an `ActionBuilder` gives once it has its handler. */
type AppAction<App, Entity extends AnyEntity> =
  | RunOn<App, InferRecord<Entity>>
  | {
      readonly handler?: Refusal<"An action must end with a call of handler()">;
      readonly needsRecord: boolean;
      readonly roles: readonly (PolicyRole | AppRole<App>)[];
      readonly run: RunOn<App, InferRecord<Entity>>;
    };

/** Of a name that is wide or one of several, no action is certain to exist. */
type ActionNameVerdict<Added> = IndexKeys<Added> | Others<Added> extends never
  ? "ok"
  : "An action's name must be one literal";

/**
 * The entity that `DefineEntity<App>` gives. It has the methods of an
 * `EntityDefinition`, typed with the application's user and roles, and some
 * more. Every type that takes an entity takes this one too.
 *
 * @typeParam App - The application's types, as in `FieldBuilders`.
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
 * interface Library {
 *   role: "librarian";
 * }
 *
 * declare const entity: DefineEntity<Library>;
 *
 * const shelf = entity("shelf", {})
 *   .noTimestamps()
 *   .rules({ delete: ["librarian", "admin"] })
 *   .action("dust", ({ resourceId }) => resourceId);
 *
 * type Shelf = typeof shelf;
 * //   ^? type Shelf = AppEntity<Library, "shelf", {}, never, "dust", never>
 * ```
 */
export interface AppEntity<
  App extends AppTypes,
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
    app: App;
  }
> {
  /** The fields, as they were given. */
  readonly config: { readonly fields: Fields };
  /** Says who may do each operation on a whole record. */
  rules(rules: Rules<this, App>): this;
  /** Drops both timestamps. */
  timestamps(enabled: false): AppEntity<App, Name, Fields, never, Actions>;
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
  ): AppEntity<
    App,
    Name,
    Fields,
    Renamed<Created, Updated, Argument, Off>["certain"],
    Actions,
    Renamed<Created, Updated, Argument, Off>["uncertain"]
  >;
  /** Short for `timestamps(false)`. */
  noTimestamps(): AppEntity<App, Name, Fields, never, Actions>;
  /**
   * Rejects a write with `message`, unless `check` answers with a truthy value.
   * A `check` that may return nothing is an error.
   */
  validate(
    check: (values: Completed<this>) => {} | null,
    message: string,
  ): this;
  /** Adds named operations. One that may be absent is an error. */
  actions<Added extends string, Argument = unknown>(
    actions: NamedActions<Added, AppAction<App, this>, Argument>,
  ): AppEntity<
    App,
    Name,
    Fields,
    Timestamps,
    Actions | Added,
    OptionalTimestamps
  >;
  /** Adds one operation. */
  action<Added extends string>(
    name: IfOk<ActionNameVerdict<Added>, Added>,
    action: AppAction<App, this>,
  ): AppEntity<
    App,
    Name,
    Fields,
    Timestamps,
    Actions | Added,
    OptionalTimestamps
  >;
  /** Tells a language model what the entity is for. */
  instruction(note: string): this;
  /** Gives the entity itself, which is complete after any call. */
  build(): this;
}

export {};

import type { Flatten } from "../internal/flatten.js";
import type { AnyEntity } from "./any-entity.js";
import type { AppRole, AppUser } from "./app-types.js";
import type { CreateInput } from "./create-input.js";
import type { PolicyRole } from "./field-policy.js";
import type { InferRecord } from "./infer-record.js";

/** A role, any one of a list of roles, `none`, or a function that decides. */
type Rule<Operation, Data, App> =
  | PolicyRole
  | AppRole<App>
  | readonly (PolicyRole | AppRole<App>)[]
  | "none"
  | ((context: {
      readonly user: AppUser<App> | null;
      readonly record: Data;
      readonly operation: Operation;
    }) => boolean | PromiseLike<boolean>);

/** `create` has only the input to judge, and `list` has no single record. */
export type Rules<Entity extends AnyEntity, App> = {
  readonly create?: Rule<"create", CreateInput<Entity>, App>;
  readonly read?: Rule<"read", InferRecord<Entity>, App>;
  readonly update?: Rule<"update", InferRecord<Entity>, App>;
  readonly delete?: Rule<"delete", InferRecord<Entity>, App>;
  readonly list?: Rule<"list", undefined, App>;
};

/** The input with its defaults filled in. Omitted fields are there too. */
export type Completed<Entity extends AnyEntity> = Flatten<
  Required<CreateInput<Entity>>
>;

export {};

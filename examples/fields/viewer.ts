import type {
  AnyEntity,
  PolicyRole,
  PolicyUser,
  ReadableBy,
  WritableBy,
} from "type-anatomy/fields";

/** The user of the entity's application, or `null` for a visitor. */
export type UserOf<Entity> =
  | (Entity extends { "~state": { app: { user: infer User } } }
      ? User
      : PolicyUser)
  | null;

/** A user, and the role in which they ask. The table checks the claim. */
export interface Viewer<Role extends string, User = PolicyUser | null> {
  readonly user: User;
  readonly role: Role;
}

// `ReadableBy` and `WritableBy` read a union of roles as one viewer who holds
// them all. An inferred union is one role that is not known yet, so these apply
// them to each role by itself.

type EachRead<
  Entity extends AnyEntity,
  Role extends PolicyRole<Entity>,
> = Role extends unknown ? ReadableBy<Entity, Role> : never;

type EachWrite<
  Entity extends AnyEntity,
  Role extends PolicyRole<Entity>,
> = Role extends unknown ? WritableBy<Entity, Role> : never;

type Flatten<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

/** The keys that every member of a union has. */
type Common<Views> = Pick<Views, keyof Views>;

/** A field that only some of the roles may read is optional. */
export type ReadableAs<
  Entity extends AnyEntity,
  Role extends PolicyRole<Entity>,
> = Flatten<Common<EachRead<Entity, Role>> & Partial<ReadableBy<Entity, Role>>>;

/** A field that only some of the roles may write is refused. */
export type ChangesAs<
  Entity extends AnyEntity,
  Role extends PolicyRole<Entity>,
> = Partial<Common<EachWrite<Entity, Role>>> &
  Partial<
    Record<
      Exclude<keyof WritableBy<Entity, Role>, keyof EachWrite<Entity, Role>>,
      never
    >
  >;

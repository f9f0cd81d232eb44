import type {
  AnyEntity,
  CreateInput,
  InferRecord,
  PolicyRole,
  PolicyUser,
  ReadableBy,
  WritableBy,
} from "type-anatomy/fields";
import { admits, assertAllowed, rolesOf } from "./access.js";
import { planOf, type EntityPlan, type Row } from "./entity.js";
import type { FieldPlan } from "./field.js";
import { fromStored, toStored } from "./storage.js";

type User = PolicyUser | null;

/** A user, and the role in which they ask. The table checks the claim. */
export interface Viewer<Role extends PolicyRole> {
  readonly user: User;
  readonly role: Role;
}

// `ReadableBy` and `WritableBy` read a union of roles as one viewer who holds
// them all. An inferred union is one role that is not known yet, so these apply
// them to each role by itself.

type EachRead<
  Entity extends AnyEntity,
  Role extends PolicyRole,
> = Role extends unknown ? ReadableBy<Entity, Role> : never;

type EachWrite<
  Entity extends AnyEntity,
  Role extends PolicyRole,
> = Role extends unknown ? WritableBy<Entity, Role> : never;

type Flatten<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

/** The keys that every member of a union has. */
type Common<Views> = Pick<Views, keyof Views>;

/** A field that only some of the roles may read is optional. */
export type ReadableAs<
  Entity extends AnyEntity,
  Role extends PolicyRole,
> = Flatten<Common<EachRead<Entity, Role>> & Partial<ReadableBy<Entity, Role>>>;

/** A field that only some of the roles may write is refused. */
export type ChangesAs<
  Entity extends AnyEntity,
  Role extends PolicyRole,
> = Partial<Common<EachWrite<Entity, Role>>> &
  Partial<
    Record<
      Exclude<keyof WritableBy<Entity, Role>, keyof EachWrite<Entity, Role>>,
      never
    >
  >;

type ActionsOf<Entity> = Entity extends {
  "~state": { actions: infer Names extends string };
}
  ? Names
  : never;

function fallbackOf({ flags, fallback }: FieldPlan): unknown {
  if (!flags.includes("default")) return null;
  return typeof fallback === "function"
    ? (fallback as () => unknown)()
    : structuredClone(fallback);
}

function clean(name: string, field: FieldPlan, value: unknown): unknown {
  try {
    if (value === null && field.flags.includes("optional")) return null;
    if (value === null) throw new Error("is required");
    return field.steps.reduce<unknown>(
      (last, step) => step(last as never),
      value,
    );
  } catch (cause) {
    throw new Error(`${name} ${(cause as Error).message}`, { cause });
  }
}

/**
 * The records of one entity, in memory. `create` and `list` are for the server's
 * own code; `read` and `update` apply the field policies for a viewer.
 */
export class Table<Entity extends AnyEntity> {
  readonly rows = new Map<string, Row>();
  private readonly plan: EntityPlan;
  private count = 0;

  constructor(entity: Entity) {
    this.plan = planOf(entity);
  }

  async create(
    input: CreateInput<Entity>,
    user: User = null,
  ): Promise<InferRecord<Entity>> {
    const given = input as Row;
    await assertAllowed(this.plan, "create", user, given);
    const values: Row = {};
    for (const [name, field] of this.plan.columns) {
      values[name] =
        given[name] === undefined ? fallbackOf(field) : given[name];
    }
    const id = String((this.count += 1));
    await this.write(id, values);
    return this.record(id) as InferRecord<Entity>;
  }

  async list(user: User = null): Promise<InferRecord<Entity>[]> {
    await assertAllowed(this.plan, "list", user);
    return [...this.rows.keys()].map(
      (id) => this.record(id) as InferRecord<Entity>,
    );
  }

  async read<Role extends PolicyRole>(
    id: string,
    { user, role }: Viewer<Role>,
  ): Promise<ReadableAs<Entity, Role>> {
    const record = await this.open(id, "read", { user, role });
    const visible: Row = {};
    for (const [field, value] of Object.entries(record)) {
      const policy = this.plan.columns.get(field)?.read ?? "everyone";
      if (
        await admits(policy, role, { user, record, field, operation: "read" })
      )
        visible[field] = value;
    }
    return visible as ReadableAs<Entity, Role>;
  }

  async update<Role extends PolicyRole>(
    id: string,
    { user, role }: Viewer<Role>,
    changes: ChangesAs<Entity, Role>,
  ): Promise<void> {
    const record = await this.open(id, "update", { user, role });
    const given = Object.entries(changes).filter(
      ([, value]) => value !== undefined,
    );
    // The parameter's type is gone by now, and `changes` may be any JSON.
    for (const [field] of given) {
      const policy = this.plan.columns.get(field)?.write ?? "none";
      if (
        !(await admits(policy, role, {
          user,
          record,
          field,
          operation: "update",
        }))
      )
        throw new Error(`May not write ${field}`);
    }
    await this.write(id, Object.fromEntries(given));
  }

  async delete(id: string, user: User): Promise<void> {
    await assertAllowed(this.plan, "delete", user, this.record(id));
    this.rows.delete(id);
  }

  run(
    action: ActionsOf<Entity>,
    id: string,
    user: User,
    input?: unknown,
  ): unknown {
    return this.plan.actions[action]?.({
      user,
      record: this.record(id),
      input,
    });
  }

  private async open(
    id: string,
    operation: "read" | "update",
    { user, role }: Viewer<PolicyRole>,
  ): Promise<Row> {
    const record = this.record(id);
    if (!rolesOf(this.plan, user, record).includes(role))
      throw new Error(`Does not hold the role ${role}`);
    await assertAllowed(this.plan, operation, user, record);
    return record;
  }

  /** A stored row, decrypted, with its omitted fields. */
  private values(id: string): Row {
    const row = this.rows.get(id);
    if (!row) throw new Error(`There is no ${this.plan.title} ${id}`);
    const values = { ...row };
    for (const [name, field] of this.plan.columns)
      values[name] = fromStored(field, row[name]);
    return values;
  }

  private record(id: string): Row {
    const entries = Object.entries(this.values(id));
    return Object.fromEntries(
      entries.filter(
        ([name]) => !this.plan.columns.get(name)?.flags.includes("omit"),
      ),
    );
  }

  private async write(id: string, changes: Row): Promise<void> {
    const { columns, checks, timestamps } = this.plan;
    const changed = [...columns].filter(([name]) => name in changes);
    const values = this.rows.has(id) ? this.values(id) : {};
    for (const [name, field] of changed)
      values[name] = clean(name, field, changes[name]);
    for (const [check, message] of checks)
      if (!(await check(values))) throw new Error(message);

    const row: Row = { id, ...this.rows.get(id) };
    if (timestamps) {
      const now = new Date();
      row[timestamps.createdAt] ??= now;
      if (!columns.has(timestamps.updatedAt)) row[timestamps.updatedAt] = now;
    }
    for (const [name, field] of changed) {
      if (field.flags.includes("unique"))
        this.assertUnique(id, name, values[name]);
      row[name] = toStored(field, values[name]);
    }
    this.rows.set(id, row);
  }

  private assertUnique(id: string, name: string, value: unknown): void {
    for (const other of this.rows.keys()) {
      if (other !== id && value !== null && this.values(other)[name] === value)
        throw new Error(`${name} is taken`);
    }
  }
}

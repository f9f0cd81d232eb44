import type {
  AnyEntity,
  CreateInput,
  InferRecord,
  PolicyRole,
} from "type-anatomy/fields";
import { admits, assertAllowed, rolesOf } from "./access.js";
import { planOf, type EntityPlan, type Row } from "./entity.js";
import type { FieldPlan } from "./field.js";
import { fromStored, toStored } from "./storage.js";
import type { ChangesAs, ReadableAs, UserOf, Viewer } from "./viewer.js";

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
  if (value === null && field.flags.includes("optional")) return null;
  if (value === null) throw new Error(`${name} is required`);
  return field.steps.reduce<unknown>(
    (last, step) => step(last as never, name),
    value,
  );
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
    user: UserOf<Entity> = null,
  ): Promise<InferRecord<Entity>> {
    const given = input as Row;
    await assertAllowed(this.plan, "create", user, given);
    const values: Row = {};
    for (const [name, field] of this.plan.columns) {
      values[name] =
        given[name] === undefined ? fallbackOf(field) : given[name];
    }
    const id = await this.write(undefined, values);
    return this.record(id) as InferRecord<Entity>;
  }

  async list(user: UserOf<Entity> = null): Promise<InferRecord<Entity>[]> {
    await assertAllowed(this.plan, "list", user);
    return [...this.rows.keys()].map(
      (id) => this.record(id) as InferRecord<Entity>,
    );
  }

  async read<Role extends PolicyRole<Entity>>(
    id: string,
    viewer: Viewer<Role, UserOf<Entity>>,
  ): Promise<ReadableAs<Entity, Role>> {
    const { user, role } = viewer as Viewer<Role>;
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

  async update<Role extends PolicyRole<Entity>>(
    id: string,
    viewer: Viewer<Role, UserOf<Entity>>,
    changes: ChangesAs<Entity, Role>,
  ): Promise<void> {
    const { user, role } = viewer as Viewer<Role>;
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

  async delete(id: string, user: UserOf<Entity>): Promise<void> {
    await assertAllowed(this.plan, "delete", user, this.record(id));
    this.rows.delete(id);
  }

  /** `id` is `null` for an action that is not on one record. */
  run(
    name: ActionsOf<Entity>,
    id: string | null,
    user: UserOf<Entity>,
    input?: unknown,
  ): unknown {
    const action = this.plan.actions[name];
    if (!action) throw new Error(`There is no action ${name}`);
    const context: Row = { ...this.plan.context, user, input };
    let record: Row | undefined;
    if (action.needsRecord) {
      if (id === null) throw new Error(`${name} needs a record`);
      record = this.record(id);
      Object.assign(context, { resourceId: id, record });
    }
    const held = rolesOf(this.plan, user, record);
    if (!action.roles.some((role) => held.includes(role)))
      throw new Error(`May not ${name} this ${this.plan.title}`);
    return action.run(context);
  }

  private async open(
    id: string,
    operation: "read" | "update",
    { user, role }: Viewer<string>,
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

  /** Changes the record `oldId`, or adds one. Gives the id that it then has. */
  private async write(
    oldId: string | undefined,
    changes: Row,
  ): Promise<string> {
    const { columns, checks, timestamps } = this.plan;
    const changed = [...columns].filter(([name]) => name in changes);
    const values = oldId === undefined ? {} : this.values(oldId);
    for (const [name, field] of changed)
      values[name] = clean(name, field, changes[name]);
    for (const [check, message] of checks)
      if (!(await check(values))) throw new Error(message);

    const id = (values.id as string | undefined) ?? String((this.count += 1));
    if (id !== oldId && this.rows.has(id)) throw new Error("id is taken");
    const row: Row = { ...this.rows.get(oldId ?? id), id };
    if (timestamps) {
      const now = new Date();
      row[timestamps.createdAt] ??= now;
      if (!columns.has(timestamps.updatedAt)) row[timestamps.updatedAt] = now;
    }
    for (const [name, field] of changed) {
      if (field.flags.includes("unique"))
        this.assertUnique(oldId ?? id, name, values[name]);
      row[name] = toStored(field, values[name]);
    }
    if (oldId !== undefined && oldId !== id) this.rows.delete(oldId);
    this.rows.set(id, row);
    return id;
  }

  private assertUnique(id: string, name: string, value: unknown): void {
    for (const other of this.rows.keys()) {
      if (other !== id && value !== null && this.values(other)[name] === value)
        throw new Error(`${name} is taken`);
    }
  }
}

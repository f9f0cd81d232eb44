import type { AnyEntity, DefineEntity, PolicyUser } from "type-anatomy/fields";
import type { FieldPlan } from "./field.js";

export type Row = Record<string, unknown>;
export type Operation = "create" | "read" | "update" | "delete" | "list";

interface Context {
  readonly user: PolicyUser | null;
  readonly record: Row | undefined;
}

export interface ActionPlan {
  readonly needsRecord: boolean;
  readonly roles: readonly string[];
  readonly run: (context: Row) => unknown;
}

/** What an application adds to each of its entities. */
export interface AppPlan {
  /** The test for each of its own roles. */
  readonly roles: Readonly<
    Partial<Record<string, (user: PolicyUser) => boolean>>
  >;
  readonly context: object;
}

type Rule =
  | string
  | readonly string[]
  | ((context: Context & { operation: Operation }) => unknown);

/** All that an entity's chain has said, as plain data. */
export interface EntityPlan extends AppPlan {
  /** The name, after the namespace if there is one. */
  readonly title: string;
  /** The fields that hold a value, under their names in a record. */
  readonly columns: ReadonlyMap<string, FieldPlan>;
  readonly timestamps: false | { createdAt: string; updatedAt: string };
  readonly owner?: string;
  readonly note?: string;
  readonly rules: Partial<Record<Operation, Rule>>;
  readonly checks: readonly [
    check: (values: Row) => unknown,
    message: string,
  ][];
  readonly actions: Readonly<Record<string, ActionPlan>>;
}

const usualNames = { createdAt: "createdAt", updatedAt: "updatedAt" };

type Fields = Readonly<Record<string, { plan: FieldPlan } | undefined>>;

/** The run-time twin of `ColumnName`. */
function keyOf(name: string, field: FieldPlan | undefined): string {
  const isKept = field?.relation === "foreignKey" && name.endsWith("Id");
  return field?.relation && !isKept ? `${name}Id` : name;
}

function columnsOf(fields: Fields): Map<string, FieldPlan> {
  const columns = new Map<string, FieldPlan>();
  for (const [name, field] of Object.entries(fields)) {
    if (!field || field.plan.relation === "hasMany") continue;
    const key = keyOf(name, field.plan);
    if (key === name || !fields[key]) columns.set(key, field.plan);
  }
  return columns;
}

type Action = ActionPlan | ActionPlan["run"];

/** A bare function is an action on one record, which anyone may run. */
function toPlan(action: Action): ActionPlan {
  return typeof action === "function"
    ? { needsRecord: true, roles: ["everyone"], run: action }
    : action;
}

/** One object serves both sorts of entity. The types decide which methods are seen. */
function chain(name: string, fields: Fields, plan: EntityPlan): object {
  const set = (change: Partial<EntityPlan>): object =>
    chain(name, fields, { ...plan, ...change });
  const actions = (added: Record<string, Action>): object => {
    const all = { ...plan.actions };
    for (const [key, action] of Object.entries(added))
      all[key] = toPlan(action);
    return set({ actions: all });
  };
  return {
    name,
    plan,
    config: { fields },
    rules: (rules: EntityPlan["rules"]) =>
      set({ rules: { ...plan.rules, ...rules } }),
    ownedBy: (relation: string) =>
      set({ owner: keyOf(relation, fields[relation]?.plan) }),
    timestamps: (renames: false | Partial<typeof usualNames>) =>
      set({
        timestamps: renames && {
          createdAt: renames.createdAt ?? usualNames.createdAt,
          updatedAt: renames.updatedAt ?? usualNames.updatedAt,
        },
      }),
    noTimestamps: () => set({ timestamps: false }),
    namespace: (space: string) => set({ title: `${space}.${name}` }),
    validate: (...check: EntityPlan["checks"][number]) =>
      set({ checks: [...plan.checks, check] }),
    actions,
    action: (key: string, action: Action) => actions({ [key]: action }),
    instruction: (note: string) => set({ note }),
    build: () => set({}),
  };
}

/** The `entity` function of one application, before it is given its type. */
export function entityOf(app: AppPlan): unknown {
  return (name: string, fields: Fields): object =>
    chain(name, fields, {
      ...app,
      title: name,
      columns: columnsOf(fields),
      timestamps: usualNames,
      rules: {},
      checks: [],
      actions: {},
    });
}

export const entity = entityOf({ roles: {}, context: {} }) as DefineEntity;

export function planOf(entity: AnyEntity): EntityPlan {
  return (entity as AnyEntity & { plan: EntityPlan }).plan;
}

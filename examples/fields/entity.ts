import type {
  AnyEntity,
  DefineEntity,
  PolicyRole,
  PolicyUser,
} from "type-anatomy/fields";
import type { FieldPlan } from "./field.js";

export type Row = Record<string, unknown>;
export type Operation = "create" | "read" | "update" | "delete" | "list";

interface Context {
  readonly user: PolicyUser | null;
  readonly record: Row | undefined;
}

type Rule =
  | PolicyRole
  | readonly PolicyRole[]
  | "none"
  | ((context: Context & { operation: Operation }) => unknown);

/** All that an entity's chain has said, as plain data. */
export interface EntityPlan {
  /** The name, after the namespace if there is one. */
  readonly title: string;
  /** The fields that hold a value, under their names in a record. */
  readonly columns: ReadonlyMap<string, FieldPlan>;
  readonly timestamps: false | { createdAt: string; updatedAt: string };
  readonly owner?: string;
  readonly rules: Partial<Record<Operation, Rule>>;
  readonly checks: readonly [
    check: (values: Row) => unknown,
    message: string,
  ][];
  readonly actions: Record<
    string,
    (context: Context & { input: unknown }) => unknown
  >;
}

const usualNames = { createdAt: "createdAt", updatedAt: "updatedAt" };

function columnsOf(fields: object): Map<string, FieldPlan> {
  const columns = new Map<string, FieldPlan>();
  const given = fields as Record<string, { plan: FieldPlan } | undefined>;
  for (const [name, field] of Object.entries(given)) {
    if (!field) continue;
    const { plan } = field;
    if (!plan.relation) columns.set(name, plan);
    else if (plan.relation === "belongsTo" && !given[`${name}Id`])
      columns.set(`${name}Id`, plan);
  }
  return columns;
}

function chain(name: string, plan: EntityPlan): object {
  const set = (change: Partial<EntityPlan>): object =>
    chain(name, { ...plan, ...change });
  return {
    name,
    plan,
    rules: (rules: EntityPlan["rules"]) =>
      set({ rules: { ...plan.rules, ...rules } }),
    ownedBy: (relation: string) => set({ owner: `${relation}Id` }),
    timestamps: (renames: false | Partial<typeof usualNames>) =>
      set({
        timestamps: renames && {
          createdAt: renames.createdAt ?? usualNames.createdAt,
          updatedAt: renames.updatedAt ?? usualNames.updatedAt,
        },
      }),
    namespace: (space: string) => set({ title: `${space}.${name}` }),
    validate: (...check: EntityPlan["checks"][number]) =>
      set({ checks: [...plan.checks, check] }),
    actions: (actions: EntityPlan["actions"]) =>
      set({ actions: { ...plan.actions, ...actions } }),
  };
}

export const entity = ((name: string, fields: object) =>
  chain(name, {
    title: name,
    columns: columnsOf(fields),
    timestamps: usualNames,
    rules: {},
    checks: [],
    actions: {},
  })) as DefineEntity;

export function planOf(entity: AnyEntity): EntityPlan {
  return (entity as AnyEntity & { plan: EntityPlan }).plan;
}

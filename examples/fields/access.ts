import type {
  FieldPolicy,
  PolicyContext,
  PolicyUser,
} from "type-anatomy/fields";
import type { EntityPlan, Operation, Row } from "./entity.js";

/** The roles that a user really holds on a record. */
export function rolesOf(
  plan: EntityPlan,
  user: PolicyUser | null,
  record?: Row,
): string[] {
  if (!user) return ["everyone"];
  const roles = ["everyone", "authenticated"];
  for (const [role, holds] of Object.entries(plan.roles))
    if (holds?.(user)) roles.push(role);
  if (!plan.roles.admin && user.admin === true) roles.push("admin");
  if (plan.owner && record?.[plan.owner] === user.id) roles.push("owner");
  return roles;
}

/** The run-time twin of the test in `ReadableBy` and `WritableBy`. */
export async function admits(
  policy: FieldPolicy,
  role: string,
  context: PolicyContext,
): Promise<boolean> {
  if (typeof policy === "function") return policy(context);
  if (policy === "authenticated") return role !== "everyone";
  return policy === "everyone" || policy === role;
}

/** Throws unless the entity's rule, if it has one, allows the operation. */
export async function assertAllowed(
  plan: EntityPlan,
  operation: Operation,
  user: PolicyUser | null,
  record?: Row,
): Promise<void> {
  const rule = plan.rules[operation] ?? "everyone";
  const allowed =
    typeof rule === "function"
      ? await rule({ user, record, operation })
      : rolesOf(plan, user, record).some((role) =>
          [rule].flat().includes(role),
        );
  if (!allowed) throw new Error(`May not ${operation} this ${plan.title}`);
}

import type {
  ActionBuilder,
  DefineEntity,
  FieldBuilders,
  PolicyContext,
} from "type-anatomy/fields";
import { entityOf, type ActionPlan, type AppPlan } from "./entity.js";
import { f, start } from "./field.js";

interface AppTypes {
  user?: { readonly id: string };
  role?: string;
  context?: object;
  keepId?: true;
}

type RoleTest<App extends AppTypes> = (
  user: NonNullable<PolicyContext<App>["user"]>,
) => boolean;

/** The value behind each of the application's types. */
type AppOptions<App extends AppTypes> = Omit<App, "user" | "role"> & {
  /** A test for each role. Unless it has one, `admin` is `user.admin === true`. */
  readonly roles: Record<
    App extends { role: infer Role extends string } ? Role : never,
    RoleTest<App>
  > & { readonly admin?: RoleTest<App> };
};

interface Builders<App extends AppTypes> {
  readonly f: FieldBuilders<App>;
  readonly entity: DefineEntity<App>;
  readonly action: () => ActionBuilder<App>;
}

function actionChain(plan: Omit<ActionPlan, "run">): object {
  return {
    onResource: () => actionChain({ ...plan, needsRecord: true }),
    rules: (...roles: string[]) => actionChain({ ...plan, roles }),
    handler: (run: ActionPlan["run"]): ActionPlan => ({ ...plan, run }),
  };
}

/** Making all three at once keeps them to the same `App`. */
export function createApp<App extends AppTypes>(
  options: AppOptions<App>,
): Builders<App> {
  const {
    roles,
    context = {},
    keepId,
  } = options as AppTypes & { roles: object };
  const relation = keepId ? "foreignKey" : "belongsTo";
  const builders: Record<keyof Builders<App>, unknown> = {
    f: { ...f, belongsTo: () => start({ relation }) },
    entity: entityOf({ roles: roles as AppPlan["roles"], context }),
    action: () => actionChain({ needsRecord: false, roles: ["everyone"] }),
  };
  return builders as Builders<App>;
}

import type { Builder } from "../internal/builder.js";
import type { AppRole, AppTypes, AppUser } from "./app-types.js";

/**
 * A role that a viewer can hold. All hold `everyone`. Any other role implies
 * `authenticated`, and nothing more: an `admin` is no `owner`.
 *
 * @typeParam Entity - An `AppEntity`, to add the roles of its application.
 *
 * @example
 * ```ts
 * import type { PolicyRole } from "type-anatomy/fields";
 *
 * type Special = Exclude<PolicyRole, "everyone" | "authenticated" | "admin">;
 * //   ^? type Special = "owner"
 * ```
 */
export type PolicyRole<Entity = unknown> =
  | "everyone"
  | "authenticated"
  | "owner"
  | "admin"
  | (Entity extends Builder<{ app: infer App }> ? AppRole<App> : never);

/**
 * Who is asking: an id, and whatever else the application knows of them. To
 * give those properties types, name your own `user` in `FieldBuilders<App>`.
 *
 * @example
 * ```ts
 * import type { PolicyUser } from "type-anatomy/fields";
 *
 * const user: PolicyUser = { id: "u1", plan: "pro" };
 *
 * const plan = user.plan;
 * //    ^? const plan: unknown
 * ```
 */
export interface PolicyUser {
  readonly id: string;
  readonly [claim: string]: unknown;
}

/**
 * What a field's policy function is given. A field is built before its entity,
 * so the record's properties are `unknown`.
 *
 * @typeParam App - The application's types, as in `FieldBuilders`.
 *
 * @example
 * ```ts
 * import type { PolicyContext } from "type-anatomy/fields";
 *
 * type Viewer = PolicyContext["user"];
 * //   ^? type Viewer = PolicyUser | null
 * ```
 */
export interface PolicyContext<App extends AppTypes = {}> {
  /** `null` for someone who has not signed in. */
  readonly user: AppUser<App> | null;
  readonly record: Readonly<Record<string, unknown>>;
  readonly operation: "create" | "read" | "update" | "list";
  /** The name of the field that is being read or written. */
  readonly field: string;
}

/**
 * Who may read or write a field: a role, `none`, or a function, sync or async,
 * that decides for each record.
 *
 * @typeParam App - The application's types, as in `FieldBuilders`.
 *
 * @example
 * ```ts
 * import type { FieldBuilders, FieldPolicy } from "type-anatomy/fields";
 *
 * declare const f: FieldBuilders;
 *
 * const published: FieldPolicy = ({ record }) => record.draft === false;
 *
 * const body = f.text.readable(published);
 * //    ^? const body: Field<"text", string, never, "function", "everyone", {}>
 * ```
 */
export type FieldPolicy<App extends AppTypes = {}> =
  | PolicyRole
  | AppRole<App>
  | "none"
  | ((context: PolicyContext<App>) => boolean | PromiseLike<boolean>);

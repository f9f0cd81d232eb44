import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  AppEntity,
  FieldPolicy,
  PolicyContext,
  PolicyRole,
  PolicyUser,
} from "type-anatomy/fields";

test("the roles and policies", () => {
  expectTypeOf<PolicyRole>().toEqualTypeOf<
    "everyone" | "authenticated" | "owner" | "admin"
  >();
  expectTypeOf<FieldPolicy>().toEqualTypeOf<
    | PolicyRole
    | "none"
    | ((context: PolicyContext) => boolean | PromiseLike<boolean>)
  >();
});

test("what a policy function is given", () => {
  expectTypeOf<PolicyUser>().toEqualTypeOf<{
    readonly id: string;
    readonly [claim: string]: unknown;
  }>();
  expectTypeOf<PolicyContext>().toEqualTypeOf<{
    readonly user: PolicyUser | null;
    readonly record: Readonly<Record<string, unknown>>;
    readonly operation: "create" | "read" | "update" | "list";
    readonly field: string;
  }>();
});

test("a policy function is sync or async, and answers with a boolean", () => {
  (({ user }) => user?.plan === "pro") satisfies FieldPolicy;
  (async ({ field }) => field === "email") satisfies FieldPolicy;
  // @ts-expect-error A user is not an answer.
  (({ user }) => user) satisfies FieldPolicy;
  // @ts-expect-error There may be no user.
  (({ user }) => user.id === "1") satisfies FieldPolicy;
});

test("a role is one of the four, and a user has an id", () => {
  "admin" satisfies PolicyRole;
  // @ts-expect-error none is a policy, but nobody holds it.
  "none" satisfies PolicyRole;
  ({ id: "1", plan: "pro" }) satisfies PolicyUser;
  // @ts-expect-error The id is missing.
  ({ plan: "pro" }) satisfies PolicyUser;
});

test("an application brings its own user and roles", () => {
  interface App {
    user: { id: string; age: number };
    role: "clerk" | "judge";
  }
  expectTypeOf<PolicyContext<App>["user"]>().toEqualTypeOf<
    App["user"] | null
  >();
  expectTypeOf<FieldPolicy<App>>().toEqualTypeOf<
    | PolicyRole
    | "clerk"
    | "judge"
    | "none"
    | ((context: PolicyContext<App>) => boolean | PromiseLike<boolean>)
  >();
  expectTypeOf<PolicyRole<AppEntity<App, "case", {}>>>().toEqualTypeOf<
    PolicyRole | "clerk" | "judge"
  >();
});

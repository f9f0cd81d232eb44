import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  AnyEntity,
  DefineEntity,
  FieldBuilders,
  PolicyRole,
  WritableBy,
} from "type-anatomy/fields";

declare const f: FieldBuilders;
declare const entity: DefineEntity;

const doc = entity("doc", {
  open: f.int,
  members: f.int.writable("authenticated"),
  mine: f.int.writable("owner"),
  staff: f.int.writable("admin"),
  sealed: f.int.writable("none"),
}).timestamps(false);

type For<Roles extends PolicyRole> = WritableBy<typeof doc, Roles>;

test("a viewer with no role gets the open fields", () => {
  expectTypeOf<For<"everyone">>().toEqualTypeOf<{ open: number }>();
  expectTypeOf<For<never>>().toEqualTypeOf<For<"everyone">>();
});

test("owner and admin imply authenticated, but not each other", () => {
  expectTypeOf<For<"authenticated">>().toEqualTypeOf<{
    open: number;
    members: number;
  }>();
  expectTypeOf<For<"owner">>().toEqualTypeOf<{
    open: number;
    members: number;
    mine: number;
  }>();
  expectTypeOf<For<"admin">>().toEqualTypeOf<{
    open: number;
    members: number;
    staff: number;
  }>();
});

test("a union is one viewer who holds all of its roles", () => {
  expectTypeOf<For<"owner" | "admin">>().toEqualTypeOf<{
    open: number;
    members: number;
    mine: number;
    staff: number;
  }>();
});

test("a function policy, or an uncertain one, makes the key optional", () => {
  const note = entity("note", {
    decided: f.int.writable(({ user }) => user !== null),
    either: f.int.writable(Date.now() > 0 ? "owner" : "admin"),
    untyped: {} as any,
  }).timestamps(false);
  expectTypeOf<WritableBy<typeof note, "owner">>().toEqualTypeOf<{
    decided?: number;
    either?: number;
    untyped?: unknown;
  }>();
});

test("works inside generic code, on each entity of a union", () => {
  const tag = entity("tag", { label: f.string });
  type Public<Entity extends AnyEntity> = WritableBy<Entity, "everyone">;
  expectTypeOf<Public<typeof doc | typeof tag>>().toEqualTypeOf<
    Public<typeof doc> | Public<typeof tag>
  >();
});

test("rejects an unknown role", () => {
  expectTypeOf<WritableBy<typeof doc, "admin">>();
  // @ts-expect-error none is a policy, but nobody holds it.
  expectTypeOf<WritableBy<typeof doc, "none">>();
});

test("has omitted fields, never generated ones, and keeps optional keys", () => {
  const user = entity("user", {
    password: f.string.omit().ownerWritable(),
    bio: f.text.optional().readable("none"),
    score: f.int.default(0).readOnly(),
    plan: f.string.default("free").adminOnly(),
    team: f.belongsTo(() => doc),
  });
  expectTypeOf<WritableBy<typeof user, "owner">>().toEqualTypeOf<{
    password: string;
    teamId: string;
    bio?: string | null;
  }>();
});

test("takes an application's own roles", () => {
  interface App {
    role: "clerk";
  }
  const own = {} as FieldBuilders<App>;
  const file = ({} as DefineEntity<App>)("file", {
    desk: own.int.writable("clerk"),
    staff: own.int.adminOnly(),
  });
  expectTypeOf<WritableBy<typeof file, "clerk">>().toEqualTypeOf<{
    desk: number;
  }>();
  // @ts-expect-error The role is misspelt.
  expectTypeOf<WritableBy<typeof file, "clrek">>();
});

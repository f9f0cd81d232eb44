import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  AnyEntity,
  DefineEntity,
  FieldBuilders,
  PolicyRole,
  ReadableBy,
} from "type-anatomy/fields";

declare const f: FieldBuilders;
declare const entity: DefineEntity;

const doc = entity("doc", {
  open: f.int,
  members: f.int.readable("authenticated"),
  mine: f.int.readable("owner"),
  staff: f.int.readable("admin"),
  sealed: f.int.readable("none"),
}).timestamps(false);

type For<Roles extends PolicyRole> = ReadableBy<typeof doc, Roles>;

test("a viewer with no role gets the open fields", () => {
  expectTypeOf<For<"everyone">>().toEqualTypeOf<{ id: string; open: number }>();
  expectTypeOf<For<never>>().toEqualTypeOf<For<"everyone">>();
});

test("owner and admin imply authenticated, but not each other", () => {
  expectTypeOf<For<"authenticated">>().toEqualTypeOf<{
    id: string;
    open: number;
    members: number;
  }>();
  expectTypeOf<For<"owner">>().toEqualTypeOf<{
    id: string;
    open: number;
    members: number;
    mine: number;
  }>();
  expectTypeOf<For<"admin">>().toEqualTypeOf<{
    id: string;
    open: number;
    members: number;
    staff: number;
  }>();
});

test("a union is one viewer who holds all of its roles", () => {
  expectTypeOf<For<"owner" | "admin">>().toEqualTypeOf<{
    id: string;
    open: number;
    members: number;
    mine: number;
    staff: number;
  }>();
});

test("a function policy, or an uncertain one, makes the key optional", () => {
  const note = entity("note", {
    decided: f.int.readable(({ user }) => user !== null),
    either: f.int.readable(Date.now() > 0 ? "owner" : "admin"),
    untyped: {} as any,
  }).timestamps(false);
  expectTypeOf<ReadableBy<typeof note, "owner">>().toEqualTypeOf<{
    id: string;
    decided?: number;
    either?: number;
    untyped?: unknown;
  }>();
});

test("works inside generic code, on each entity of a union", () => {
  const tag = entity("tag", { label: f.string });
  type Public<Entity extends AnyEntity> = ReadableBy<Entity, "everyone">;
  expectTypeOf<Public<typeof doc | typeof tag>>().toEqualTypeOf<
    Public<typeof doc> | Public<typeof tag>
  >();
});

test("a field that may be absent still obeys its policy", () => {
  const fields = { mine: f.int.readable("owner"), staff: f.int.adminOnly() };
  const note = entity("note", {} as Partial<typeof fields>).timestamps(false);
  expectTypeOf<ReadableBy<typeof note, "owner">>().toEqualTypeOf<{
    id: string;
    mine?: number;
  }>();
});

test("rejects an unknown role", () => {
  expectTypeOf<ReadableBy<typeof doc, "admin">>();
  // @ts-expect-error none is a policy, but nobody holds it.
  expectTypeOf<ReadableBy<typeof doc, "none">>();
});

test("has the generated keys, and never an omitted field", () => {
  const user = entity("user", {
    hash: f.string.omit().readable("admin"),
    token: f.string.readable(() => true).omit(),
    score: f.int.readOnly().optional(),
    team: f.belongsTo(() => doc).adminOnly(),
  });
  expectTypeOf<ReadableBy<typeof user, "admin">>().toEqualTypeOf<{
    id: string;
    createdAt: Date;
    updatedAt: Date;
    score: number | null;
    teamId: string;
  }>();
});

test("an application's own role implies authenticated, and no other", () => {
  interface App {
    role: "clerk" | "judge";
  }
  const own = {} as FieldBuilders<App>;
  const file = ({} as DefineEntity<App>)("file", {
    members: own.int.readable("authenticated"),
    desk: own.int.readable("clerk"),
    bench: own.int.readable("judge"),
    staff: own.int.adminOnly(),
  }).timestamps(false);
  expectTypeOf<ReadableBy<typeof file, "clerk">>().toEqualTypeOf<{
    id: string;
    members: number;
    desk: number;
  }>();
  // @ts-expect-error The application of this entity has no such role.
  expectTypeOf<ReadableBy<typeof doc, "clerk">>();
});

import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { ManagedContainer, ServiceContainer } from "type-anatomy/services";

interface Database {
  query(text: string): string[];
}
declare const db: Database;
declare const empty: ManagedContainer;
declare const on: boolean;
/** The two type arguments, which compare more exactly than the methods do. */
declare function stateOf<Services extends object, Tags extends object>(
  container: ManagedContainer<Services, Tags>,
): [Services, Tags];

const app = empty
  .register("port", 8080, { tags: ["config"] })
  .registerMany({ db: async () => db, newId: () => () => String(1) })
  .createScope();
interface App {
  port: number;
  db: Promise<Database>;
  newId: () => string;
}
type State = [App, { config: "port" }];

test("stays managed as it grows, and reads as any container does", () => {
  expectTypeOf(stateOf(empty)).toEqualTypeOf<[{}, {}]>();
  expectTypeOf(stateOf(app)).toEqualTypeOf<State>();
  expectTypeOf(app.resolve("port")).toEqualTypeOf<number>();
  expectTypeOf(app.resolveAsync("db")).toEqualTypeOf<Promise<Database>>();
  expectTypeOf(app.getByTag("config")).toEqualTypeOf<"port"[]>();
  expectTypeOf(app.initializeAll()).toEqualTypeOf<Promise<void>>();
});

test("fits where a ServiceContainer is wanted", () => {
  const plainStateOf = <Services extends object, Tags extends object>(
    container: ServiceContainer<Services, Tags>,
  ) => ({}) as [Services, Tags];
  expectTypeOf(plainStateOf(app)).toEqualTypeOf<State>();
  const small: ServiceContainer<{ port: number }> = app;
  // @ts-expect-error `cache` is missing.
  const large: ServiceContainer<{ cache: number }> = app;
  // @ts-expect-error A plain container has no `has`.
  small.register("a", 1).has("a");
  // @ts-expect-error It exists only as a type.
  app["~contents"] = undefined;
});

test("has narrows a name", () => {
  const name = String(1);
  if (app.has(name)) expectTypeOf(name).toEqualTypeOf<keyof App>();
  const either = name as "port" | "cache";
  if (!app.has(either)) expectTypeOf(either).toEqualTypeOf<"cache">();
  // @ts-expect-error Nothing has checked the name.
  void app.resolveAsync(name);
});

test("lists the names, as text", () => {
  expectTypeOf(app.getServiceIds()).toEqualTypeOf<(keyof App)[]>();
  expectTypeOf(
    empty.registerMany({ 1: () => 1 }).getServiceIds(),
  ).toEqualTypeOf<"1"[]>();
});

test("replaces a service with one that fits, and keeps the type", () => {
  const replaced = app
    .replace("port", 1)
    .replace("port", on ? 1 : () => 2)
    .replace("db", { query: (text) => [text] })
    .replace("db", () => db)
    .replace("db", async () => db)
    .replace("db", Promise.resolve(db))
    .replace("newId", () => () => "fixed");
  expectTypeOf(stateOf(replaced)).toEqualTypeOf<State>();
  // @ts-expect-error A port is a number.
  app.replace("port", "80");
  // @ts-expect-error It may be missing.
  app.replace("port", on ? 1 : undefined);
  // @ts-expect-error Its dependents do not wait for it.
  app.replace("port", async () => 1);
  // @ts-expect-error It has no `query`.
  app.replace("db", {});
  // @ts-expect-error A function is a factory, and this one gives no function.
  app.replace("newId", () => "fixed");
  // @ts-expect-error The factory is given no dependencies.
  app.replace("db", ({ port }: { port: number }) => db);
});

test("wants a factory where a function could pass for the service", () => {
  const wide = {} as ManagedContainer<{
    named: { name: string };
    client: { (): void; close(): void };
    loose: unknown;
  }>;
  type Wanted<Name extends string> = Parameters<typeof wide.replace<Name>>[1];
  expectTypeOf<Wanted<"named">>().toEqualTypeOf<() => { name: string }>();
  expectTypeOf<Wanted<"client">>().toEqualTypeOf<
    () => { (): void; close(): void }
  >();
  expectTypeOf<Wanted<"loose">>().toEqualTypeOf<unknown>();
});

test("replaces only one known name", () => {
  type Wanted<Name extends string> = Parameters<typeof app.replace<Name>>[0];
  expectTypeOf<Wanted<"port">>().toEqualTypeOf<"port">();
  expectTypeOf<Wanted<"prot">>().toEqualTypeOf<
    ("prot" & { error: "Unknown service: prot" }) | keyof App
  >();
  expectTypeOf<
    Wanted<"port" | "db">["error"]
  >().toEqualTypeOf<"Replace one service at a time">();
  // @ts-expect-error No such service.
  app.replace("prot", 1);
  // @ts-expect-error One of the two is no service.
  app.replace(on ? "port" : "prot", 1);
  // @ts-expect-error A number does not fit `db`.
  app.replace(on ? "port" : "db", 1);
});

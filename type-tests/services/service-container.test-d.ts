import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { ServiceContainer } from "type-anatomy/services";

declare class Database {
  query(): string[];
}
declare const empty: ServiceContainer;
declare const wide: string;
declare const portOrHost: "port" | "host";
declare const portOrTypo: "port" | "prot";
declare const loose: any;
declare const on: boolean;
/** The two type arguments, which compare more exactly than the methods do. */
declare function stateOf<Services extends object, Tags extends object>(
  container: ServiceContainer<Services, Tags>,
): [Services, Tags];

const app = empty
  .register("port", 8080, { tags: ["config"] })
  .register("host", () => "localhost", { tags: ["config", "text"] })
  .register("db", async () => new Database());
interface App {
  port: number;
  host: string;
  db: Promise<Database>;
}
interface AppTags {
  config: "port" | "host";
  text: "host";
}

test("grows with each registration, and stays flat", () => {
  expectTypeOf(stateOf(empty)).toEqualTypeOf<[{}, {}]>();
  expectTypeOf(stateOf(app)).toEqualTypeOf<[App, AppTags]>();
  expectTypeOf(stateOf(app.createScope())).toEqualTypeOf<[App, AppTags]>();
});

test("takes instances of every kind, and functions through a factory", () => {
  const container = empty
    .register("db", new Database())
    .register("nothing", null)
    .register("loose", loose)
    .register("promised", Promise.resolve(1))
    .register("now", () => () => 1);
  expectTypeOf(stateOf(container)[0]).toEqualTypeOf<{
    db: Database;
    nothing: null;
    loose: any;
    promised: Promise<number>;
    now: () => 1;
  }>();
  expectTypeOf(container.resolve("loose")).toEqualTypeOf<any>();
  // @ts-expect-error A class would be called without `new`.
  empty.register("db", Database);
});

test("resolves by name, with no type argument", () => {
  expectTypeOf(app.resolve("port")).toEqualTypeOf<number>();
  expectTypeOf(app.resolve(portOrHost)).toEqualTypeOf<number | string>();
  expectTypeOf(app.resolveAsync("port")).toEqualTypeOf<Promise<number>>();
  expectTypeOf(app.resolveAsync("db")).toEqualTypeOf<Promise<Database>>();
  // @ts-expect-error No such service.
  app.resolve("prot");
  // @ts-expect-error One of the two is no service.
  app.resolve(portOrTypo);
  // @ts-expect-error No such service.
  void app.resolveAsync("prot");
  // @ts-expect-error It is async.
  void app.resolve("db");
  // @ts-expect-error One of the two is async.
  void app.resolve("db" as "port" | "db");
});

test("says why a name is refused", () => {
  type Wanted<Name extends string> = Parameters<typeof app.resolve<Name>>[0];
  expectTypeOf<
    Wanted<"db">["error"]
  >().toEqualTypeOf<"db is async: use resolveAsync">();
  expectTypeOf<Wanted<"prot">>().toEqualTypeOf<
    ("prot" & { error: "Unknown service: prot" }) | keyof App
  >();

  type New<Name extends string> = Parameters<typeof app.register<Name, 1>>[0];
  expectTypeOf<
    New<"db">["error"]
  >().toEqualTypeOf<"db is already registered">();
  expectTypeOf<
    New<string>["error"]
  >().toEqualTypeOf<"A service's name must be one string literal">();
});

test("gives a factory the services that it lists, awaited", () => {
  const container = app.register(
    "rows",
    (dependencies) => {
      expectTypeOf(dependencies).toEqualTypeOf<{
        readonly db: Database;
        readonly port: number;
      }>();
      return dependencies.db.query();
    },
    { dependencies: ["db", "port"] },
  );
  expectTypeOf(stateOf(container)[0].rows).toEqualTypeOf<Promise<string[]>>();
  // @ts-expect-error It waits for `db`, so it is async too.
  void container.resolve("rows");
});

test("rejects dependencies that are unknown, unlisted or mistyped", () => {
  const url = ({ port }: { port: number }) => String(port);
  const dependencies = ["port"] as const;
  expectTypeOf(
    app.register("url", url, { dependencies }).resolve("url"),
  ).toEqualTypeOf<string>();
  // @ts-expect-error `port` is not listed.
  app.register("url", url);
  // @ts-expect-error `port` is not registered.
  empty.register("url", () => 1, { dependencies });
  // @ts-expect-error A service cannot depend on itself.
  app.register("url", () => 1, { dependencies: ["url"] });
  // @ts-expect-error `host` is a string.
  app.register("url", ({ host }: { host: number }) => host, {
    dependencies: ["host"],
  });
});

test("rejects a name that is taken or not one literal", () => {
  app.register("other", 1);
  // @ts-expect-error Its dependents were typed against the first `port`.
  app.register("port", 1);
  // @ts-expect-error Nothing could resolve it.
  app.register(wide, 1);
  // @ts-expect-error Only one of the two would exist.
  app.register("a" as "a" | "b", 1);
});

test("checks the options", () => {
  app.register("a", 1, {
    lifecycle: "scoped",
    priority: 1,
    description: "One",
    tags: [],
    dependencies: undefined,
  });
  // @ts-expect-error No such lifecycle.
  app.register("a", 1, { lifecycle: "request" });
  // @ts-expect-error No such option.
  app.register("a", 1, { priority: 1, tag: ["x"] });
  // @ts-expect-error `getByTag` could not tell which tags it has.
  app.register("a", 1, { tags: [wide] });
});

test("gives the names that have a tag", () => {
  expectTypeOf(app.getByTag("config")).toEqualTypeOf<("port" | "host")[]>();
  expectTypeOf(app.getByTag("text")).toEqualTypeOf<"host"[]>();
  // @ts-expect-error Nothing has this tag.
  app.getByTag("txet");
});

test("registers many, in any order", () => {
  const container = app.registerMany({
    report: {
      dependencies: ["rows", "title", "port"],
      factory: (dependencies) => {
        expectTypeOf(dependencies).toEqualTypeOf<{
          readonly rows: string[];
          readonly title: string;
          readonly port: number;
        }>();
        return dependencies.rows.length;
      },
      tags: ["text", "output"],
    },
    rows: {
      dependencies: ["db"],
      factory: ({ db }: { db: Database }) => db.query(),
    },
    title: { instance: "Rows", lifecycle: "transient", tags: ["text"] },
    now: { instance: Date.now },
  });
  expectTypeOf(stateOf(container)).toEqualTypeOf<
    [
      {
        port: number;
        host: string;
        db: Promise<Database>;
        report: Promise<number>;
        rows: Promise<string[]>;
        title: string;
        now: () => number;
      },
      {
        config: "port" | "host";
        text: "host" | "report" | "title";
        output: "report";
      },
    ]
  >();
  expectTypeOf(stateOf(app.registerMany({}))).toEqualTypeOf<[App, AppTags]>();
});

test("registers a batch that was declared as const", () => {
  const batch = {
    one: { factory: () => 1, tags: ["digit"], dependencies: undefined },
    two: {
      factory: ({ one }: { one: number }) => one * 2,
      dependencies: ["one"],
    },
    three: { factory: ({ db }: { db: Database }) => db, dependencies: ["db"] },
  } as const;
  const container = app.registerMany(batch);
  expectTypeOf(container.resolve("two")).toEqualTypeOf<number>();
  expectTypeOf(stateOf(container)[0].three).toEqualTypeOf<Promise<Database>>();
  expectTypeOf(container.getByTag("digit")).toEqualTypeOf<"one"[]>();
});

test("asks for an annotation where a sibling's type is not yet known", () => {
  app.registerMany({
    a: { dependencies: ["port"], factory: ({ port }) => port },
    b: { dependencies: ["a"], factory: ({ a }: { a: number }) => a },
  });
  app.registerMany({
    a: { dependencies: ["port"], factory: ({ port }) => port },
    b: {
      dependencies: ["a"],
      // @ts-expect-error Both factories are waiting for their parameter's type.
      factory: ({ a }) => {
        expectTypeOf(a).toEqualTypeOf<{
          error: "Annotate the factory of a, or register it in an earlier call";
        }>();
      },
    },
  });
});

test("rejects a cycle at its start, and accepts a diamond", () => {
  const factory = () => 1;
  empty.registerMany({
    a: { factory, dependencies: ["b", "c"] },
    b: { factory, dependencies: ["d"] },
    c: { factory, dependencies: ["d"] },
    d: { factory, dependencies: [] },
  });
  empty.registerMany({
    // @ts-expect-error a -> b -> a
    a: { factory, dependencies: ["b"] },
    b: { factory, dependencies: ["a"] },
  });
  // @ts-expect-error It depends on itself.
  empty.registerMany({ a: { factory, dependencies: ["a"] } });
});

test("names the cycle's path", () => {
  interface Batch {
    a: { dependencies: ["b"] };
    b: { dependencies: ["c"] };
    c: { dependencies: ["a"] };
  }
  type Wanted = Parameters<typeof empty.registerMany<never, {}, Batch>>[0];
  expectTypeOf<
    NonNullable<Wanted["a"]["dependencies"]>["error"]
  >().toEqualTypeOf<"Dependency cycle: a -> b -> c -> a">();
});

test("a numeric name sorts as text, so the search may start from it", () => {
  interface Batch {
    a: { dependencies: ["b"] };
    b: { dependencies: ["a"] };
    1: { dependencies: ["b"] };
  }
  type Wanted = Parameters<typeof empty.registerMany<never, {}, Batch>>[0];
  expectTypeOf<
    NonNullable<Wanted["b"]["dependencies"]>["error"]
  >().toEqualTypeOf<"Dependency cycle: b -> a -> b">();
});

test("the arrows of two alternative batches make no cycle together", () => {
  type Needing<List> = { factory: () => 1; dependencies: List };
  type Forth = { a: Needing<["b"]>; b: Needing<[]> };
  type Back = { a: Needing<[]>; b: Needing<["a"]> };
  (batch: Forth | Back) => empty.registerMany(batch);
});

test("checks each entry of a batch", () => {
  const factory = () => 1;
  app.registerMany({
    a: { factory, dependencies: ["port"], tags: ["x"] },
    1: { factory },
  });
  // @ts-expect-error No such service.
  app.registerMany({ a: { factory, dependencies: ["prot"] } });
  // @ts-expect-error The name is taken.
  app.registerMany({ port: { factory } });
  // @ts-expect-error Tags are literals.
  app.registerMany({ a: { factory, tags: [wide] } });
  // @ts-expect-error No such lifecycle.
  app.registerMany({ a: { factory, lifecycle: "request" } });
  // @ts-expect-error It has neither a factory nor an instance.
  app.registerMany({ a: { priority: 1 } });
  // @ts-expect-error It has both.
  app.registerMany({ a: { factory, instance: 1 } });
  // @ts-expect-error `port` is not listed.
  app.registerMany({ a: { factory: ({ port }: { port: number }) => port } });
});

test("fits wherever fewer services are wanted", () => {
  const small: ServiceContainer<{ port: number }> = app;
  // @ts-expect-error `cache` is missing.
  const large: ServiceContainer<{ cache: number }> = app;
  // @ts-expect-error `port` is a number.
  const wrong: ServiceContainer<{ port: string }> = app;
});

test("lets a container of any take and give every name", () => {
  const open = empty as ServiceContainer<any>;
  expectTypeOf(open.register("a", 1).resolve("b")).toEqualTypeOf<any>();
});

test("works in code that is generic in the services", () => {
  function withUrl<Services extends { port: number }, Tags extends object>(
    container: ServiceContainer<Services, Tags>,
  ) {
    container.resolve("port").toFixed();
    const grown = container
      .register("url", ({ port }) => port.toFixed(), {
        dependencies: ["port"],
        tags: ["text"],
      })
      .registerMany({
        size: { dependencies: ["url"], factory: ({ url }) => url.length },
      });
    grown.resolve("size").toFixed();
    return grown;
  }
  expectTypeOf(stateOf(withUrl(app))).toEqualTypeOf<
    [
      {
        port: number;
        host: string;
        db: Promise<Database>;
        url: string;
        size: number;
      },
      { config: "port" | "host"; text: "host" | "url" },
    ]
  >();
});

test("says why tags are refused", () => {
  type Options = Parameters<typeof app.register<"a", 1, never, string>>[2];
  expectTypeOf<
    NonNullable<Options>["tags"]["error"]
  >().toEqualTypeOf<"Tags must be string literals">();
});

test("faults only the entry whose dependencies are not literal names", () => {
  const factory = () => 1;
  empty.registerMany({
    1: { factory, dependencies: ["b"] },
    // @ts-expect-error Any string may be no service.
    b: { factory, dependencies: [wide] },
    // @ts-expect-error A name is a string.
    c: { factory, dependencies: [1] },
    d: { factory, dependencies: ["b"] },
  });
});

test("takes a generic instance whose constraint is no function", () => {
  const withDb = <Db extends Database>(db: Db) => empty.register("db", db);
  expectTypeOf(withDb(new Database()).resolve("db")).toEqualTypeOf<Database>();
});

test("makes a dependency optional if the list may lack it", () => {
  interface Port {
    readonly port?: number;
  }
  interface PortAndHost {
    readonly port?: number;
    readonly host: string;
  }
  app.register("a", (given) => expectTypeOf(given).toEqualTypeOf<Port>(), {
    dependencies: on ? ["port"] : [],
  });
  app.register(
    "a",
    (given) => expectTypeOf(given).toEqualTypeOf<PortAndHost>(),
    {
      dependencies: on ? ["host", "port"] : ["host"],
    },
  );
  app.register(
    "a",
    (given) =>
      expectTypeOf(given).toEqualTypeOf<{
        readonly port?: number;
        readonly db?: Database;
        readonly host: string;
      }>(),
    { dependencies: [on ? "port" : "db", "host"] },
  );
  const some: "port"[] = [];
  app.register("a", (given) => expectTypeOf(given).toEqualTypeOf<Port>(), {
    dependencies: some,
  });
  app.register(
    "a",
    (given) => expectTypeOf(given).toEqualTypeOf<PortAndHost>(),
    {
      dependencies: [...some, "host"],
    },
  );
  const frozen = [...some, "host"] as const;
  app.register(
    "a",
    (given) => expectTypeOf(given).toEqualTypeOf<PortAndHost>(),
    {
      dependencies: frozen,
    },
  );
  const leading = ["host", ...some] as const;
  app.register(
    "a",
    (given) => expectTypeOf(given).toEqualTypeOf<PortAndHost>(),
    { dependencies: leading },
  );
  const needsPort = ({ port }: { port: number }) => port;
  app.register("a", needsPort, {
    dependencies: on ? ["port"] : ["db", "port"],
  });
  // @ts-expect-error One of the lists has no `port`.
  app.register("a", needsPort, { dependencies: on ? ["port"] : ["db"] });
});

test("makes every dependency optional if the list may be missing", () => {
  interface Port {
    readonly port?: number;
  }
  app.register("a", (given) => expectTypeOf(given).toEqualTypeOf<Port>(), {
    dependencies: on ? ["port"] : undefined,
  });
  app.register("a", (given) => expectTypeOf(given).toEqualTypeOf<Port>(), {
    ...(on && { dependencies: ["port"] }),
  });
  app.register(
    "a",
    (given) => expectTypeOf(given).toEqualTypeOf<Port>(),
    on ? { dependencies: ["port"] } : undefined,
  );
  const rest = [] as [] | [{ dependencies: ["port"] }];
  app.register(
    "a",
    (given) => expectTypeOf(given).toEqualTypeOf<Port>(),
    ...rest,
  );
});

test("trusts dependencies that are written as a type argument", () => {
  type Double = (given: { port: number }) => number;
  const double: Double = ({ port }) => port * 2;
  expectTypeOf(
    app
      .register<"a", Double, "port">("a", double, { dependencies: ["port"] })
      .resolve("a"),
  ).toEqualTypeOf<number>();
});

test("takes a factory or an instance by turns, and checks the factory", () => {
  const either = on ? ({ port }: { port: number }) => [port] : new Date();
  expectTypeOf(
    app.register("a", either, { dependencies: ["port"] }).resolve("a"),
  ).toEqualTypeOf<number[] | Date>();
  // @ts-expect-error `port` is not listed.
  app.register("a", either);
});

test("makes a dependency optional in a batch too", () => {
  app.registerMany({
    one: { instance: 1 },
    a: {
      dependencies: on ? ["one", "host"] : ["host"],
      factory: (given) => {
        expectTypeOf(given).toEqualTypeOf<{
          readonly one?: number;
          readonly host: string;
        }>();
      },
    },
    b: {
      ...(on && { dependencies: ["port"] }),
      factory: (given) => {
        expectTypeOf(given).toEqualTypeOf<{ readonly port?: number }>();
      },
    },
  });
  const factory = ({ port }: { port: number }) => port;
  app.registerMany({ a: { factory, dependencies: ["port"] } });
  // @ts-expect-error The list may be empty.
  app.registerMany({ a: { factory, dependencies: on ? ["port"] : [] } });
});

test("judges each side of an entry that varies", () => {
  const fromPort = ({ port }: { port: number }) => [port];
  const fromDb = ({ db }: { db: Database }) => db;
  const container = app.registerMany({
    a: on ? { instance: "a" } : { factory: fromPort, dependencies: ["port"] },
    b: on
      ? { factory: fromPort, dependencies: ["port"], tags: ["x"] }
      : { factory: fromDb, dependencies: ["db"] },
    c: {} as { instance: 1 } | { factory: () => 2; dependencies: ["db"] },
  });
  const [services, tags] = stateOf(container);
  expectTypeOf(services.a).toEqualTypeOf<string | number[]>();
  expectTypeOf(services.b).toEqualTypeOf<Promise<number[] | Database>>();
  expectTypeOf(services.c).toEqualTypeOf<Promise<1 | 2>>();
  expectTypeOf(tags.x).toEqualTypeOf<"b">();
  app.registerMany({
    // @ts-expect-error The second side does not list `port`.
    a: on
      ? { factory: fromPort, dependencies: ["port"] }
      : { factory: fromPort, dependencies: ["host"] },
  });
  app.registerMany({
    // @ts-expect-error It may have both an instance and a factory.
    a: { instance: 1, ...(on && { factory: () => "a" }) },
  });
});

test("refuses an entry that may be absent", () => {
  const entry = { instance: 1 };
  expectTypeOf(
    app.registerMany(on ? { a: entry } : { a: { instance: "" } }).resolve("a"),
  ).toEqualTypeOf<number | string>();
  app.registerMany({ a: entry, b: loose });
  // @ts-expect-error `b` is spread in under a condition.
  app.registerMany({ a: entry, ...(on ? { b: entry } : {}) });
  // @ts-expect-error `a` may be `undefined`.
  app.registerMany({ a: on ? entry : undefined });
  // @ts-expect-error Each side lacks the other's name.
  app.registerMany({} as { a: typeof entry } | { b: typeof entry });

  type Wanted<Batch extends object> = Parameters<
    typeof empty.registerMany<never, {}, Batch>
  >[0];
  type Why<Name extends string> =
    `${Name} may be absent: always register it, and put the condition in its factory`;
  expectTypeOf<Wanted<{ a: {}; b?: {} }>>().toEqualTypeOf<Why<"b">>();
  expectTypeOf<Wanted<{ a: {}; 1?: {} }>>().toEqualTypeOf<Why<"1">>();
  // A bare value is wrong, but not absent, so it is faulted at its own name.
  expectTypeOf<keyof Wanted<{ a: string; b: number }>>().toEqualTypeOf<
    "a" | "b"
  >();
  expectTypeOf<Wanted<{ a: {}; b: {} } | { a: {} }>>().toEqualTypeOf<
    Why<"b">
  >();
});

test("lets a sibling depend on a factory that returns a literal", () => {
  const container = empty.registerMany({
    port: { factory: () => 80 },
    job: { dependencies: ["port"], factory: ({ port }) => port + 1 },
  });
  expectTypeOf(stateOf(container)[0]).toEqualTypeOf<{
    port: number;
    job: number;
  }>();
});

test("takes a tag or a dependency that is a constrained type parameter", () => {
  const tagged = <Tag extends "x" | "y">(tag: Tag) =>
    app.register("a", 1, { tags: [tag] });
  expectTypeOf(tagged("x").getByTag("x")).toEqualTypeOf<"a"[]>();
  const after = <Name extends "port" | "db">(name: Name) =>
    app.register("a", () => new Date(), { dependencies: [name] });
  expectTypeOf(stateOf(after("port"))[0].a).toEqualTypeOf<Date>();
  expectTypeOf(stateOf(after("db"))[0].a).toEqualTypeOf<Promise<Date>>();
  // @ts-expect-error One of the two tags is no literal.
  app.register("a", 1, { tags: ["x" as "x" | `y${string}`] });
});

test("takes a bare factory in a batch", () => {
  const container = app.registerMany({
    size: () => 80,
    rows: async () => [""],
    either: on ? () => "a" : { instance: new Date() },
  });
  expectTypeOf(stateOf(container)[0]).toEqualTypeOf<{
    port: number;
    host: string;
    db: Promise<Database>;
    size: number;
    rows: Promise<string[]>;
    either: string | Date;
  }>();
  expectTypeOf(stateOf(container)[1]).toEqualTypeOf<AppTags>();
  // @ts-expect-error It has listed no dependencies.
  app.registerMany({ a: ({ port }: { port: number }) => port });
  // @ts-expect-error The name is taken.
  app.registerMany({ port: () => 1 });
  // @ts-expect-error A class would be called without `new`.
  app.registerMany({ a: Database });
});

test("gives a bare factory an empty argument", () => {
  empty.registerMany({ a: (given) => expectTypeOf(given).toEqualTypeOf<{}>() });
});

test("lets a sibling depend on a bare factory", () => {
  const container = empty.registerMany({
    port: () => 80,
    db: async () => new Database(),
    given: (given) => {
      expectTypeOf(given).toEqualTypeOf<{}>();
      return new Date();
    },
    rows: {
      dependencies: ["port", "db"],
      factory: ({ port, db }) => db.query().length + port,
    },
  });
  expectTypeOf(stateOf(container)[0]).toEqualTypeOf<{
    port: number;
    db: Promise<Database>;
    given: Date;
    rows: Promise<number>;
  }>();
});

test("takes an entry's options under their own key", () => {
  const factory = () => 1;
  const container = empty.registerMany({
    a: { factory, options: { lifecycle: "scoped", tags: ["x"] } },
    b: { instance: 1, tags: ["y"], options: on ? { tags: ["x"] } : undefined },
    c: { dependencies: ["a"], factory: ({ a }) => a, options: { tags: ["z"] } },
  });
  expectTypeOf(stateOf(container)[1]).toEqualTypeOf<{
    x: "a" | "b";
    y: "b";
    z: "c";
  }>();
  // @ts-expect-error No such lifecycle.
  empty.registerMany({ a: { factory, options: { lifecycle: "request" } } });
  // @ts-expect-error Tags are literals.
  empty.registerMany({ a: { factory, options: { tags: [wide] } } });
  // @ts-expect-error The dependencies stand beside the factory.
  app.registerMany({ a: { factory, options: { dependencies: ["port"] } } });
});

test("is implemented by its six methods alone", () => {
  const { register, registerMany, resolve, resolveAsync, getByTag } = empty;
  const five = { register, registerMany, resolve, resolveAsync, getByTag };
  const own: ServiceContainer = { ...five, createScope: () => own };
  // @ts-expect-error `createScope` is missing.
  const partial: ServiceContainer = five;
});

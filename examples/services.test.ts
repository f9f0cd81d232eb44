import { expect, expectTypeOf, test } from "vitest";
import { createContainer } from "./services.js";

const base = createContainer()
  .register("port", 5432, { tags: ["config"] })
  .register("host", () => "db", { tags: ["config"], priority: 1 })
  .register("url", ({ host, port }) => `${host}:${port}`, {
    dependencies: ["host", "port"],
  });

test("a factory gets the services that it lists", () => {
  const url = base.resolve("url");
  expectTypeOf(url).toEqualTypeOf<string>();
  expect(url).toBe("db:5432");
});

test("a dependent of an async service is async, and gets it awaited", async () => {
  const container = base.registerMany({
    status: {
      dependencies: ["connection"],
      factory: ({ connection }) => `${connection.to} is up`,
    },
    connection: {
      dependencies: ["url"],
      factory: ({ url }: { url: string }) => Promise.resolve({ to: url }),
    },
  });
  const status = await container.resolveAsync("status");
  expectTypeOf(status).toEqualTypeOf<string>();
  expect(status).toBe("db:5432 is up");
  // @ts-expect-error It would be a promise, not the service.
  expect(container.resolve("status")).toBeInstanceOf(Promise);
});

test("the lifecycle decides how often a factory runs", () => {
  let made = 0;
  const root = createContainer()
    .register("once", () => ++made)
    .register("always", () => ++made, { lifecycle: "transient" })
    .register("perScope", () => ++made, { lifecycle: "scoped" });
  const [a, b] = [root.createScope(), root.createScope()];
  expect([a, a, b].map((scope) => scope.resolve("once"))).toEqual([1, 1, 1]);
  expect([a, a, b].map((scope) => scope.resolve("always"))).toEqual([2, 3, 4]);
  expect([a, a, b].map((scope) => scope.resolve("perScope"))).toEqual([
    5, 5, 6,
  ]);
});

test("a singleton holds no scope's service", () => {
  const scope = createContainer()
    .register("session", () => ({}), { lifecycle: "scoped" })
    .register("holder", ({ session }) => session, { dependencies: ["session"] })
    .createScope();
  expect(scope.resolve("holder")).not.toBe(scope.resolve("session"));
});

test("getByTag lists names that resolve, highest priority first", () => {
  const names = base.getByTag("config");
  expectTypeOf(names).toEqualTypeOf<("port" | "host")[]>();
  expect(names.map((name) => base.resolve(name))).toEqual(["db", 5432]);
});

test("what the types reject would fail at run time", () => {
  expect(base.register("late", 1).resolve("late")).toBe(1);
  // @ts-expect-error Only the returned container has it.
  expect(() => base.resolve("late")).toThrow("Unknown service: late");
  // @ts-expect-error The name is taken.
  expect(() => base.register("port", 1)).toThrow("port is already registered");
});

test("a batch takes a bare factory, and options under their own key", () => {
  let made = 0;
  const container = base.registerMany({
    start: () => 10,
    ticket: {
      dependencies: ["start"],
      factory: ({ start }) => start + ++made,
      tags: ["number"],
      options: { lifecycle: "transient", tags: ["config"], priority: 2 },
    },
  });
  expect([container.resolve("ticket"), container.resolve("ticket")]).toEqual([
    11, 12,
  ]);
  expect(container.getByTag("config")).toEqual(["ticket", "host", "port"]);
  expect(container.getByTag("number")).toEqual(["ticket"]);
});

test("has lets a name from outside be resolved", () => {
  const found = ["port", "prot", "toString"].map((name) =>
    base.has(name) ? base.resolve(name) : null,
  );
  expectTypeOf(found).toEqualTypeOf<(string | number | null)[]>();
  expect(found).toEqual([5432, null, null]);
  expect(base.getServiceIds()).toEqual(["port", "host", "url"]);
});

test("a replacement reaches the dependents, and leaves the original alone", () => {
  expect(base.resolve("url")).toBe("db:5432");
  const replaced = base.replace("port", 1).replace("host", () => "fake");
  expect(replaced.resolve("url")).toBe("fake:1");
  expect(replaced.getByTag("config")).toEqual(["host", "port"]);
  expect(base.resolve("url")).toBe("db:5432");
  // @ts-expect-error There is nothing to replace.
  expect(() => base.replace("prot", 1)).toThrow("Unknown service: prot");
});

test("a replaced service needs none of the dependencies that it had", async () => {
  const container = createContainer()
    .register("secret", (): Promise<string> =>
      Promise.reject(new Error("Locked")),
    )
    .register("token", ({ secret }) => secret.trim(), {
      dependencies: ["secret"],
    });
  await expect(container.resolveAsync("token")).rejects.toThrow("Locked");
  expect(await container.replace("token", "t").resolveAsync("token")).toBe("t");
});

test("initializeAll makes each singleton once, highest priority first", async () => {
  const made: string[] = [];
  const container = createContainer()
    .register("late", () => made.push("late"))
    .register("early", () => Promise.resolve().then(() => made.push("early")), {
      priority: 1,
    })
    .register("scoped", () => made.push("scoped"), { lifecycle: "scoped" });
  await container.initializeAll();
  container.resolve("late");
  expect(made).toEqual(["early", "late"]);
});

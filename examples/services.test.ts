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

import type {
  DependencyCycle,
  ManagedContainer,
  ServiceContainer,
} from "type-anatomy/services";

declare const empty: ServiceContainer;

export const container = empty
  .register("port", 8080, { tags: ["config"] })
  .registerMany({
    label: {
      dependencies: ["port"],
      factory: ({ port }) => Promise.resolve(String(port)),
    },
  });

// Also with `exactOptionalPropertyTypes`, an option may be given as `undefined`.
const unset = {
  lifecycle: undefined,
  tags: undefined,
  priority: undefined,
  description: undefined,
  dependencies: undefined,
};
export const plain = empty
  .register("a", 1, unset)
  .registerMany({ b: { factory: () => 1, ...unset, options: undefined } });

export const withUrl = <Services extends { port: number }, Tags extends object>(
  base: ServiceContainer<Services, Tags>,
) =>
  base
    .register("url", ({ port }) => port.toFixed(), {
      dependencies: ["port"],
      tags: ["text"],
    })
    .registerMany({ retries: { instance: 3, tags: ["config"] } });

export const withValue = <Value>(make: () => Value) =>
  empty.register("value", make);

export const lookUp = <Services extends object, Name extends keyof Services>(
  from: ServiceContainer<Services>,
  name: Name,
) => from.resolveAsync(name);

declare function findCycle<Graph extends Record<string, readonly string[]>>(
  graph: Graph,
): DependencyCycle<Graph>;

export const cycleIn = <const Graph extends Record<string, readonly string[]>>(
  graph: Graph,
) => ({ cycle: findCycle(graph) });

export const url: string = withUrl(container).resolve("url");
export const cycle: ["a", "a"] = cycleIn({ a: ["a"] }).cycle;

// Each of these is generic in one part of an argument.
export const withTag = <Tag extends "config" | "text">(tag: Tag) =>
  container.register("tagged", 1, { tags: [tag] });

export const after = <Name extends "port" | "label">(name: Name) =>
  container.register("after", () => 1, { dependencies: [name] });

export const withEntries = <Value>(value: Value) =>
  container.registerMany({
    given: { instance: value },
    made: { dependencies: ["port"], factory: () => value },
  });

export const withFactory = <Make extends () => object>(factory: Make) =>
  container.registerMany({ made: { factory } });

export const named = <Name extends "port">(name: Name) =>
  container.resolveAsync(name);

export const listed = <Tag extends "config">(tag: Tag) =>
  container.getByTag(tag);

export const withRetries = <
  Services extends { port: number },
  Tags extends object,
>(
  base: ServiceContainer<Services, Tags>,
) => base.register("retries", 3);

declare const managed: ManagedContainer;

export const withBare = <Value>(value: Value) =>
  managed.registerMany({
    made: () => value,
    tagged: { instance: 1, options: { tags: ["config"] } },
  });

export const forTest = <Services extends { port: number }, Tags extends object>(
  base: ManagedContainer<Services, Tags>,
  port: Services["port"],
) => base.replace("port", () => port).register("retries", 3);

export const namesOf = <Services extends object>(
  base: ManagedContainer<Services>,
  name: string,
) => ({
  all: base.getServiceIds(),
  found: base.has(name) ? name : undefined,
});

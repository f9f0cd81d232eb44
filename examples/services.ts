import type { ServiceContainer, ServiceOptions } from "type-anatomy/services";

type Factory = (dependencies: Record<string, unknown>) => unknown;

interface Definition extends ServiceOptions {
  readonly factory?: Factory;
  readonly instance?: unknown;
  readonly dependencies?: readonly string[];
}

type Definitions = ReadonlyMap<string, Definition>;
type Cache = WeakMap<Definition, unknown>;

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null)?.then === "function";
}

/** Stays sync unless a dependency is a promise, just as the types say. */
function build(
  definition: Definition,
  get: (name: string) => unknown,
): unknown {
  const { factory, dependencies: names = [] } = definition;
  if (!factory) return definition.instance;
  const call = (values: unknown[]) =>
    factory(Object.fromEntries(names.map((name, at) => [name, values[at]])));
  const values = names.map(get);
  return values.some(isThenable)
    ? Promise.all(values).then(call)
    : call(values);
}

function containerOf(
  definitions: Definitions,
  singletons: Cache,
  scoped: Cache,
): unknown {
  function get(name: string, scope: Cache): unknown {
    const definition = definitions.get(name);
    if (!definition) throw new Error(`Unknown service: ${name}`);
    const { lifecycle = "singleton" } = definition;
    // A singleton outlives every scope, so it must not hold one's services.
    const cache = lifecycle === "singleton" ? singletons : scope;
    const make = () => build(definition, (needed) => get(needed, cache));
    if (lifecycle === "transient") return make();
    if (!cache.has(definition)) cache.set(definition, make());
    return cache.get(definition);
  }

  function registerMany(batch: Record<string, Definition>): unknown {
    const grown = new Map(definitions);
    for (const [name, definition] of Object.entries(batch)) {
      if (grown.has(name)) throw new Error(`${name} is already registered`);
      grown.set(name, { ...definition });
    }
    return containerOf(grown, singletons, scoped);
  }

  return {
    registerMany,
    register: (name: string, source: unknown, options?: Definition) =>
      registerMany({
        [name]:
          typeof source === "function"
            ? { ...options, factory: source as Factory }
            : { ...options, instance: source },
      }),
    resolve: (name: string) => get(name, scoped),
    resolveAsync: async (name: string) => await get(name, scoped),
    getByTag: (tag: string) =>
      [...definitions]
        .filter(([, { tags }]) => tags?.includes(tag))
        .sort(([, a], [, b]) => (b.priority ?? 0) - (a.priority ?? 0))
        .map(([name]) => name),
    createScope: () => containerOf(definitions, singletons, new WeakMap()),
  };
}

/** Each registration gives a new container, so a value never outgrows its type. */
export function createContainer(): ServiceContainer {
  return containerOf(
    new Map(),
    new WeakMap(),
    new WeakMap(),
  ) as ServiceContainer;
}

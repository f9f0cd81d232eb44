import type { ManagedContainer, ServiceOptions } from "type-anatomy/services";

type Factory = (dependencies: Record<string, unknown>) => unknown;

interface Definition extends ServiceOptions {
  readonly factory?: Factory;
  readonly instance?: unknown;
  readonly dependencies?: readonly string[];
}

type Entry = Factory | (Definition & { readonly options?: ServiceOptions });

type Definitions = ReadonlyMap<string, Definition>;
type Cache = WeakMap<Definition, unknown>;

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null)?.then === "function";
}

function providerOf(source: unknown): Definition {
  return typeof source === "function"
    ? { factory: source as Factory }
    : { instance: source };
}

/** An entry has the tags of both places. Its other `options` win where they are set. */
function definitionOf(entry: Entry): Definition {
  if (typeof entry === "function") return { factory: entry };
  const { options = {}, ...own } = entry;
  return {
    ...own,
    lifecycle: options.lifecycle ?? own.lifecycle,
    priority: options.priority ?? own.priority,
    tags: [...(own.tags ?? []), ...(options.tags ?? [])],
  };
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

  function registerMany(batch: Record<string, Entry>): unknown {
    const grown = new Map(definitions);
    for (const [name, entry] of Object.entries(batch)) {
      if (grown.has(name)) throw new Error(`${name} is already registered`);
      grown.set(name, definitionOf(entry));
    }
    return containerOf(grown, singletons, scoped);
  }

  /** The caches start empty, so that no dependent holds the old service. */
  function replace(name: string, source: unknown): unknown {
    const old = definitions.get(name);
    if (!old) throw new Error(`Unknown service: ${name}`);
    const { lifecycle, tags, priority } = old;
    const changed = new Map(definitions).set(name, {
      lifecycle,
      tags,
      priority,
      ...providerOf(source),
    });
    return containerOf(changed, new WeakMap(), new WeakMap());
  }

  function namesByPriority(
    keep: (definition: Definition) => unknown,
  ): string[] {
    return [...definitions]
      .filter(([, definition]) => keep(definition))
      .sort(([, a], [, b]) => (b.priority ?? 0) - (a.priority ?? 0))
      .map(([name]) => name);
  }

  async function initializeAll(): Promise<void> {
    const names = namesByPriority(
      ({ lifecycle = "singleton" }) => lifecycle === "singleton",
    );
    for (const name of names) await get(name, scoped);
  }

  return {
    registerMany,
    replace,
    initializeAll,
    has: (name: string) => definitions.has(name),
    getServiceIds: () => [...definitions.keys()],
    register: (name: string, source: unknown, options?: Definition) =>
      registerMany({ [name]: { ...options, ...providerOf(source) } }),
    resolve: (name: string) => get(name, scoped),
    resolveAsync: async (name: string) => await get(name, scoped),
    getByTag: (tag: string) =>
      namesByPriority(({ tags }) => tags?.includes(tag)),
    createScope: () => containerOf(definitions, singletons, new WeakMap()),
  };
}

/** Each registration gives a new container, so a value never outgrows its type. */
export function createContainer(): ManagedContainer {
  return containerOf(
    new Map(),
    new WeakMap(),
    new WeakMap(),
  ) as ManagedContainer;
}

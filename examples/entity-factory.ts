import type {
  Methods,
  MethodsContext,
  PrototypeMethods,
  ResolvedMethods,
  SyncKey,
} from "type-anatomy";

interface Identified {
  readonly id: string;
}

/** The factory's own methods. Their names are the reserved ones. */
interface Lifecycle<Data extends Identified, Own extends object | undefined> {
  /** A new entity with these changes. The old one stays as it is. */
  update(changes: Partial<Omit<Data, "id">>): LiveEntity<Data, Own>;
  getIdentifier(): Data["id"];
}

export type LiveEntity<
  Data extends Identified,
  Own extends object | undefined,
> = Data & ResolvedMethods<Data, Own> & Lifecycle<Data, Own>;

/** The one place where a string becomes a `SyncKey`. */
export function syncKey(destination: string): SyncKey {
  return destination as SyncKey;
}

function prototypeFor<Data extends object>(data: Data): PrototypeMethods<Data> {
  const saves = new Map<SyncKey, { succeeded: boolean }>();
  return {
    toObject: () => structuredClone(data),
    toJson: () => JSON.stringify(data),
    isSynced: (id) => saves.get(id)?.succeeded ?? false,
    setSynced(id, promise) {
      // Each save has its own record, so a slow old one cannot vouch for a new one.
      const save = { succeeded: false };
      saves.set(id, save);
      promise.then(
        () => (save.succeeded = true),
        () => (save.succeeded = false),
      );
    },
  };
}

function assemble<Data extends Identified, Own extends object | undefined>(
  data: Data,
  own: Own | undefined,
): LiveEntity<Data, Own> {
  const lifecycle: Lifecycle<Data, Own> = {
    update: (changes) => assemble({ ...data, ...changes }, own),
    getIdentifier: () => data.id,
  };
  const entity = { ...data, ...prototypeFor(data), ...own, ...lifecycle };
  // While `Own` is generic, the compiler cannot see that the spread fits.
  return Object.freeze(entity) as unknown as LiveEntity<Data, Own>;
}

/** Makes one entity. Its methods can call each other and the prototype's. */
export function createEntity<Data extends Identified, Own extends object = {}>(
  config: { data: Data; methods?: Own } & MethodsContext<Data, Own>,
): LiveEntity<Data, Own> {
  return assemble(config.data, config.methods);
}

/**
 * Defines a kind of entity, whose methods see the data alone. It takes two
 * calls because `Data` is written out and `Own` is inferred.
 */
export function defineEntity<Data extends Identified>(): <
  Own extends Methods<Data> | undefined,
>(config: {
  methods?: Own;
}) => (data: Data) => LiveEntity<Data, Own> {
  return (config) => (data) => assemble(data, config.methods);
}

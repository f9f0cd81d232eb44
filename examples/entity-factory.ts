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

/**
 * `methods?: Own` hides from `Own` that the methods may be `undefined`. This
 * infers the whole argument once more. Its first branch is never taken, so it
 * asks nothing of the argument.
 */
type Seeing<Config> = [Config] extends [never] ? Config : unknown;

/**
 * The methods, each optional unless they are sure to be given. `Config` is
 * `unknown` where a caller writes the type arguments out.
 */
type AsGiven<Config, Own> = unknown extends Config
  ? Own
  : [Config] extends [{ methods: object }]
    ? Own
    : Partial<Own>;

/** Data of these names would be overwritten by the factory's own methods. */
interface NoLifecycleNames {
  update?: never;
  getIdentifier?: never;
}

/** Makes one entity. Its methods can call each other and the prototype's. */
export function createEntity<
  Data extends Identified,
  Own extends object = {},
  Config = unknown,
>(
  config: {
    data: Data & NoLifecycleNames;
    // The context around the argument does not reach into a ternary.
    methods?: Own & ThisType<Data & ResolvedMethods<Data, Own>>;
  } & MethodsContext<Data, Own> &
    Seeing<Config>,
): LiveEntity<Data, AsGiven<Config, Own>> {
  return assemble<Data, AsGiven<Config, Own>>(config.data, config.methods);
}

/**
 * Defines a kind of entity, whose methods see the data alone. It takes two
 * calls because `Data` is written out and `Own` is inferred. `Partial` admits a
 * ternary of two objects, each of which has the other's names as `undefined`.
 */
export function defineEntity<Data extends Identified>(): <
  Own extends Partial<Methods<Data>> | undefined,
  Config = unknown,
>(
  config: { methods?: Own & ThisType<Data> } & MethodsContext<Data, Own> &
    Seeing<Config>,
) => (data: Data & NoLifecycleNames) => LiveEntity<Data, AsGiven<Config, Own>> {
  return (config) => (data) => assemble(data, config.methods as never);
}

import type {
  Entity,
  EntitySchema,
  KeysOfTypes,
  Methods,
  MethodsContext,
  Model,
  ResolvedMethods,
  SyncKey,
} from "type-anatomy";

declare function compose<Models extends readonly Model[]>(
  ...parts: Models
): Entity<Models>;

declare function create<S extends object, M extends object>(
  config: { data: S; methods?: M } & MethodsContext<S, M>,
): S & ResolvedMethods<S, M>;

declare function resolve<
  S extends EntitySchema,
  M extends Methods<S> | undefined,
>(data: S, methods?: M): ResolvedMethods<S, M>;

export function namesOf<Models extends readonly Model[]>(...parts: Models) {
  return compose(...parts).types;
}

export function withId<Models extends Model[]>(names: KeysOfTypes<Models>) {
  return ["id", ...names] as const;
}

export function tagged<Part extends Model>(part: Part) {
  const entity = compose({ tags: { type: "tags", props: {} } }, part);
  return { ...entity, count: entity.types.length };
}

export function methodsOf<
  S extends EntitySchema,
  M extends Methods<S> | undefined,
>(data: S, methods?: M) {
  return resolve(data, methods);
}

export function named<M extends object>(
  methods: M & MethodsContext<{ name: string }, M>,
) {
  return create<{ name: string }, M>({ data: { name: "Ada" }, methods });
}

export function counted<S extends object>(data: S) {
  return create({ data, methods: { count: () => 1 } });
}

export const names = namesOf({ b: 1 }, { a: 2 });
export const post = tagged({ post: { type: "post", props: { title: "" } } });
export const bare = methodsOf({ name: "Ada" });
export const user = named({
  initial() {
    return this.name.charAt(0);
  },
  label() {
    return `${this.initial()}.`;
  },
});

export const order: ["b", "a"] = names;
export const label: string = user.label();
export const synced: boolean = bare.isSynced("database" as SyncKey);

// Generic in a part of the argument.
export const holding = <Value>(value: Value) =>
  create({ data: { value }, methods: { read: () => value } });
export const withMethod = <Method extends () => unknown>(method: Method) =>
  resolve({ name: "Ada" }, { method, toJson: () => 1 });
export const withProps = <Props>(props: Props) =>
  compose({ post: { type: "post", props } }).types;
export const withName = <Name extends string>(part: Record<Name, 1>) =>
  compose({ id: 1 }, part).types;
export const valuesOf = <Shape extends object>(
  shape: Shape,
  keys: KeysOfTypes<[Shape]>,
) => keys.map((key) => shape[key]);
export const keysOf = <Shape extends object>(keys: KeysOfTypes<[Shape]>) =>
  keys.map((key) => key);
export const contextOf = <M extends object>(
  context: MethodsContext<{ name: string }, M>,
) => ({ ...context });

import type {
  ActionBuilder,
  AnyEntity,
  AppEntity,
  CreateInput,
  DefineEntity,
  EntityFields,
  EntityName,
  Field,
  FieldBuilders,
  FieldPolicy,
  InferRecord,
  PolicyRole,
  ReadableBy,
  SearchOptions,
  SearchResult,
  WritableBy,
} from "type-anatomy/fields";

declare const f: FieldBuilders;
declare const entity: DefineEntity;
declare function make<Type>(sample?: Type): Type;

export const title = f.string
  .trim()
  .searchable()
  .readable(({ user }) => user !== null);

export const user = entity("user", {
  email: f.email.readable("owner"),
  posts: f.hasMany((): AnyEntity => post),
});

export const post = entity("post", {
  title,
  body: f.text.embedding().optional(),
  author: f.belongsTo(() => user),
})
  .timestamps({ createdAt: "writtenAt" })
  .ownedBy("author")
  .actions({ publish: ({ record }) => record.id });

export const record = make<InferRecord<typeof post>>();
export const options = make<SearchOptions<[typeof user, typeof post]>>();
export const hit = make<SearchResult<[typeof user, typeof post]>>();

export const guarded = <Value, Policy extends FieldPolicy>(
  field: Field<"text", Value>,
  policy: Policy,
) => field.optional().readable(policy);

export const withSlug = <Name extends string, Fields extends EntityFields>(
  name: EntityName<Name>,
  fields: Fields,
) => entity(name, { ...fields, slug: f.string.unique() }).timestamps(false);

export const repository = <Entity extends AnyEntity>(entity: Entity) => ({
  entity,
  create: (input: CreateInput<Entity>) =>
    [input, make<InferRecord<Entity>>()] as const,
  update: <Roles extends PolicyRole>(
    changes: Partial<WritableBy<Entity, Roles>>,
  ) => [changes, make<ReadableBy<Entity, Roles>>()] as const,
});

export const search = <Entities extends readonly AnyEntity[]>(
  options: SearchOptions<Entities>,
) => ({
  mode: options.mode,
  hits: make<SearchResult<Entities>[]>(),
});

export const slug: string = repository(withSlug("page", {})).create({
  slug: "a",
})[1].slug;

// Each of these is generic in one part of an argument.
export const stamped = <Name extends "madeAt" | "addedAt">(createdAt: Name) =>
  post.timestamps({ createdAt });

export const withValue = <Value>() =>
  entity("box", { value: f.jsonTyped<Value>() });

export const withPolicy = <Policy extends FieldPolicy>(policy: Policy) =>
  entity("note", { text: f.text.writable(policy) });

export const withAction = <Result>(run: () => Result) => post.actions({ run });

export const ownedBy = <Relation extends "author">(relation: Relation) =>
  post.ownedBy(relation);

export const boxed = <Value>() =>
  make<InferRecord<ReturnType<typeof withValue<Value>>>>();

// Also with `exactOptionalPropertyTypes`, a new name may be given as `undefined`.
export const usual = post.timestamps({
  createdAt: undefined,
  updatedAt: undefined,
});

export interface Library {
  user: { id: string; age: number };
  role: "librarian";
  context: { log: string[] };
  keepId: true;
}

declare const own: FieldBuilders<Library>;
declare const ownEntity: DefineEntity<Library>;
declare const action: () => ActionBuilder<Library>;

export const guardedAction = action().onResource().rules("librarian");
export const renew = guardedAction.handler(({ log }) => log.length);

export const loan = ownEntity("loan", {
  id: own.string,
  userId: own.belongsTo(() => user).readable("librarian"),
})
  .noTimestamps()
  .action("renew", renew);

export const withCode = <
  Name extends string,
  Fields extends EntityFields<Fields, Library>,
>(
  name: EntityName<Name>,
  fields: Fields,
) => ownEntity(name, fields).instruction("Coded");

export const forUser = <User extends { id: string }>(
  f: FieldBuilders<{ user: User }>,
  entity: DefineEntity<{ user: User }>,
  allows: (user: User | null) => boolean,
) => entity("note", { text: f.text.readable(({ user }) => allows(user)) });

export const forApp = <App extends { role: string }>(
  f: FieldBuilders<App>,
  policy: FieldPolicy<App>,
) => f.text.optional().readable(policy);

export const actionFor = <App extends { role: string }>(
  action: ActionBuilder<App>,
) => action.onResource().handler(({ resourceId }) => resourceId);

export const withHandler = <Result>(run: () => Result) => action().handler(run);

export const withNamedAction = <Name extends string>(name: Name) =>
  loan.action(name, renew);

export const unstamped = <Fields extends object>(
  entity: AppEntity<Library, "loan", Fields>,
) => entity.noTimestamps();

export const readAs = <
  Entity extends AnyEntity,
  Roles extends PolicyRole<Entity>,
>() => make<ReadableBy<Entity, Roles>>();

export const searchByMap = <Entities extends readonly AnyEntity[]>(
  options: SearchOptions<Entities, "vector", "map">,
) => ({ options, minScore: options.minScore });

// Also with `exactOptionalPropertyTypes`, a provider may be given as `undefined`.
export const embedded = f.text.embedding({ provider: undefined });

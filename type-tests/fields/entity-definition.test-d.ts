import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  DefineEntity,
  EntityDefinition,
  FieldBuilders,
  PolicyRole,
  PolicyUser,
} from "type-anatomy/fields";

declare const f: FieldBuilders;
declare const entity: DefineEntity;

const user = entity("user", {});
const fields = {
  title: f.string,
  token: f.string.omit().default("none"),
  author: f.belongsTo(() => user),
  readers: f.hasMany(() => user),
};
const post = entity("post", fields).timestamps(false);

type Fields = typeof fields;
type Post<
  Timestamps extends string,
  Actions extends string = never,
> = EntityDefinition<"post", Fields, Timestamps, Actions>;
interface PostRecord {
  id: string;
  title: string;
  authorId: string;
}
interface PostInput {
  title: string;
  authorId: string;
  token?: string;
}

test("has a literal, readonly name, and carries its state", () => {
  expectTypeOf<
    Pick<EntityDefinition<"post", Fields>, "name" | "~state">
  >().toEqualTypeOf<{
    readonly name: "post";
    readonly "~state": {
      fields: Fields;
      timestamps: { createdAt: Date; updatedAt: Date };
      actions: never;
    };
  }>();
});

test("rules, ownedBy, namespace and validate leave the type alone", () => {
  const chained = post
    .rules({})
    .ownedBy("author")
    .namespace("blog")
    .validate(() => true, "Never fails");
  expectTypeOf(chained).toEqualTypeOf<Post<never>>();
});

test("each rule is a role, a list, none, or a function of its own record", () => {
  type Rule<Operation, Data> =
    | PolicyRole
    | readonly PolicyRole[]
    | "none"
    | ((context: {
        readonly user: PolicyUser | null;
        readonly record: Data;
        readonly operation: Operation;
      }) => boolean | PromiseLike<boolean>);
  expectTypeOf<Parameters<typeof post.rules>[0]>().toEqualTypeOf<{
    readonly create?: Rule<"create", PostInput>;
    readonly read?: Rule<"read", PostRecord>;
    readonly update?: Rule<"update", PostRecord>;
    readonly delete?: Rule<"delete", PostRecord>;
    readonly list?: Rule<"list", undefined>;
  }>();
  post.rules({ delete: ["owner", "admin"] });
  // @ts-expect-error There is no such operation.
  post.rules({ remove: "admin" });
});

test("ownedBy takes a belongsTo field", () => {
  post.ownedBy("author");
  // @ts-expect-error title is no relation.
  post.ownedBy("title");
  // @ts-expect-error A record has one owner, not many.
  post.ownedBy("readers");
  // @ts-expect-error There is no such field.
  post.ownedBy("editor");
});

test("timestamps are dropped or renamed, and the last call wins", () => {
  expectTypeOf(post.timestamps({})).toEqualTypeOf<
    Post<"createdAt" | "updatedAt">
  >();
  expectTypeOf(post.timestamps({ createdAt: "made" })).toEqualTypeOf<
    Post<"made" | "updatedAt">
  >();
  expectTypeOf(post.timestamps({ updatedAt: "edited" })).toEqualTypeOf<
    Post<"createdAt" | "edited">
  >();
  expectTypeOf(
    post.timestamps({ createdAt: "made" }).timestamps(false),
  ).toEqualTypeOf<Post<never>>();
  expectTypeOf(
    post.timestamps({ createdAt: undefined, updatedAt: "edited" }),
  ).toEqualTypeOf<Post<"createdAt" | "edited">>();
  type Renames = Parameters<typeof post.timestamps>[0];
  expectTypeOf<Renames>().toEqualTypeOf<Readonly<Renames>>();
});

test("a timestamp needs a name of its own", () => {
  post.timestamps({ createdAt: "a", updatedAt: "b" });
  // @ts-expect-error A field has that name.
  post.timestamps({ createdAt: "title" });
  // @ts-expect-error A relation's id has that name.
  post.timestamps({ updatedAt: "authorId" });
  // @ts-expect-error The id has that name.
  post.timestamps({ createdAt: "id" });
  // @ts-expect-error The other timestamp has that name.
  post.timestamps({ createdAt: "updatedAt" });
  // @ts-expect-error The name is not a literal.
  post.timestamps({ createdAt: String(1) });
  // @ts-expect-error There is no such timestamp.
  post.timestamps({ deletedAt: "gone" });
});

test("a refusal names its cause", () => {
  type Why<Parameter> = Parameter extends { error: infer Why } ? Why : never;
  type Owner = Parameters<typeof post.ownedBy<"title">>[0];
  type Taken = Parameters<typeof post.timestamps<"title">>[0]["createdAt"];
  type Wide = Parameters<typeof post.timestamps<string>>[0]["createdAt"];
  expectTypeOf<
    Why<Owner>
  >().toEqualTypeOf<"ownedBy must name a belongsTo field">();
  expectTypeOf<
    Why<Taken>
  >().toEqualTypeOf<"The record already has a key named title">();
  expectTypeOf<
    Why<Wide>
  >().toEqualTypeOf<"A timestamp's name must be a literal">();
});

test("validate sees every field, with the defaults filled in", () => {
  expectTypeOf<Parameters<typeof post.validate>>().toEqualTypeOf<
    [
      check: (values: {
        title: string;
        authorId: string;
        token: string;
      }) => boolean | PromiseLike<boolean>,
      message: string,
    ]
  >();
});

test("actions are given the record, and their names add up", () => {
  const acting = post
    .actions({
      publish: (context) => {
        expectTypeOf(context).toEqualTypeOf<{
          readonly user: PolicyUser | null;
          readonly record: PostRecord;
          readonly input: unknown;
        }>();
      },
    })
    .actions({ archive: async () => 1 });
  expectTypeOf(acting).toEqualTypeOf<Post<never, "publish" | "archive">>();
  expectTypeOf(acting.timestamps(false)).toEqualTypeOf(acting);
  // @ts-expect-error An action is a function.
  post.actions({ publish: true });
});

test("a timestamp whose name varies is optional under each name", () => {
  const on = Date.now() > 0;
  type Varying = EntityDefinition<
    "post",
    Fields,
    "updatedAt",
    never,
    "made" | "createdAt"
  >;
  const either = post.timestamps({ createdAt: on ? "made" : "createdAt" });
  expectTypeOf(either).toEqualTypeOf<Varying>();
  expectTypeOf(
    post.timestamps({ createdAt: on ? "made" : undefined }),
  ).toEqualTypeOf<Varying>();
  expectTypeOf(
    post.timestamps({ ...(on && { createdAt: "made" as const }) }),
  ).toEqualTypeOf<Varying>();
  expectTypeOf(
    post.timestamps(on ? { createdAt: "made" } : {}),
  ).toEqualTypeOf<Varying>();
  expectTypeOf(
    either.actions({ a: () => 1 })["~state"].timestamps,
  ).toEqualTypeOf<{ updatedAt: Date; made?: Date; createdAt?: Date }>();
  expectTypeOf(post.timestamps({ updatedAt: on ? "a" : "b" })).toEqualTypeOf<
    EntityDefinition<"post", Fields, "createdAt", never, "a" | "b">
  >();
  expectTypeOf(either.timestamps(false)).toEqualTypeOf<Post<never>>();
});

test("a name that varies must be right in every run", () => {
  const on = Date.now() > 0;
  post.timestamps({ createdAt: "updatedAt", updatedAt: "edited" });
  // @ts-expect-error One of the two is a field's name.
  post.timestamps({ createdAt: on ? "title" : "made" });
  const updatedAt = on ? "edited" : undefined;
  // @ts-expect-error The other timestamp may keep that name.
  post.timestamps({ createdAt: "updatedAt", updatedAt });
  entity("post", {} as Partial<Fields>).ownedBy("author");
  // @ts-expect-error One of the two is no relation.
  post.ownedBy(on ? "author" : "title");
});

test("timestamps that may be dropped are optional", () => {
  const on = Date.now() > 0;
  type Maybe<Names extends string> = EntityDefinition<
    "post",
    Fields,
    never,
    never,
    Names
  >;
  expectTypeOf(
    post.timestamps(on ? false : { createdAt: "made" }),
  ).toEqualTypeOf<Maybe<"made" | "updatedAt">>();
  expectTypeOf(post.timestamps(on ? false : {})).toEqualTypeOf<
    Maybe<"createdAt" | "updatedAt">
  >();
  // @ts-expect-error A field has that name.
  post.timestamps(on ? false : { createdAt: "title" });
  // @ts-expect-error `true` is no setting.
  post.timestamps(on ? true : { createdAt: "made" });
});

test("refuses an action that may be absent", () => {
  const on = Date.now() > 0;
  const run = () => 1;
  expectTypeOf(post.actions({ a: run, b: on ? run : () => 2 })).toEqualTypeOf<
    Post<never, "a" | "b">
  >();
  // @ts-expect-error `b` is spread in under a condition.
  post.actions({ a: run, ...(on && { b: run }) });
});

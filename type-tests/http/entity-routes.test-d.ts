import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { EntityRoutes, FetchResult, TypedFetch } from "type-anatomy/http";
import type {
  AnyEntity,
  DefineEntity,
  FieldBuilders,
} from "type-anatomy/fields";

declare const f: FieldBuilders;
declare const entity: DefineEntity;

const user = entity("user", { name: f.string, password: f.string.omit() });
const post = entity("post", {
  votes: f.int.default(0),
  author: f.belongsTo(() => user),
}).timestamps(false);

type Paths = "/user" | "/user/:id" | "/post" | "/post/:id";
interface Post {
  id: string;
  votes: number;
  authorId: string;
}

test("gives list, create, get, update and delete", () => {
  expectTypeOf<EntityRoutes<[typeof post]>>().toEqualTypeOf<{
    "/post": {
      GET: { response: Post[] };
      POST: { body: { votes?: number; authorId: string }; response: Post };
    };
    "/post/:id": {
      GET: { response: Post };
      PATCH: { body: { votes?: number; authorId?: string }; response: Post };
      DELETE: { response: null };
    };
  }>();
});

test("keeps the entities of a tuple or an array apart", () => {
  const tuple = [user, post] as const;
  const array = [user, post];
  expectTypeOf<keyof EntityRoutes<typeof tuple>>().toEqualTypeOf<Paths>();
  expectTypeOf<keyof EntityRoutes<typeof array>>().toEqualTypeOf<Paths>();
  expectTypeOf<
    EntityRoutes<typeof array>["/post/:id"]["GET"]["response"]
  >().toEqualTypeOf<Post>();
  expectTypeOf<EntityRoutes<[]>>().toEqualTypeOf<{}>();
});

test("gives a table for each list of a union", () => {
  expectTypeOf<EntityRoutes<[typeof post] | [typeof user]>>().toEqualTypeOf<
    EntityRoutes<[typeof post]> | EntityRoutes<[typeof user]>
  >();
});

test("drives a client, beside other routes", async () => {
  const api = {} as TypedFetch<
    EntityRoutes<[typeof user, typeof post]> & {
      "/health": { GET: { response: "up" } };
    }
  >;
  expectTypeOf(await api("/post")).toEqualTypeOf<FetchResult<Post[]>>();
  expectTypeOf(await api("/health")).toEqualTypeOf<FetchResult<"up">>();

  const { data } = await api("/user", {
    method: "POST",
    body: { name: "Ada", password: "secret" },
  });
  data?.name;
  // @ts-expect-error An omitted field is written, but never read.
  data?.password;
  // @ts-expect-error The password is missing.
  await api("/user", { method: "POST", body: { name: "Ada" } });
});

test("works in generic code", () => {
  const connect = <const Entities extends readonly AnyEntity[]>(
    entities: Entities,
  ) => ({}) as TypedFetch<EntityRoutes<Entities>>;
  expectTypeOf(connect([user, post])("/post")).toEqualTypeOf<
    Promise<FetchResult<Post[]>>
  >();
});

test("rejects what is not a list of entities", () => {
  type Good = EntityRoutes<[typeof user]>;
  // @ts-expect-error A name is not an entity.
  type Bad = EntityRoutes<["user"]>;
});

import { expectTypeOf } from "expect-type";
import type { AnyEntity } from "type-anatomy/fields";
import { expect, test } from "vitest";
import { entity } from "./fields/entity.js";
import { f } from "./fields/field.js";
import { SearchIndex } from "./fields/search.js";
import { Table } from "./fields/table.js";

const user = entity("user", {
  email: f.email.trim().lower().unique(),
  password: f.string.min(8).password().omit(),
  phone: f.string.optional().encrypted(),
  posts: f.hasMany((): AnyEntity => post),
}).timestamps({ createdAt: "joinedAt" });

const post = entity("post", {
  title: f.string.searchable().ownerWritable(),
  body: f.text
    .searchable()
    .embedding()
    .readable(({ record }) => record.draft === false),
  draft: f.boolean.default(true).readable("owner"),
  votes: f.int.gte(0).default(0).readable("authenticated").readOnly(),
  note: f.text.optional().adminOnly(),
  author: f.belongsTo(() => user).readOnly(),
})
  .timestamps(false)
  .namespace("blog")
  .ownedBy("author")
  .rules({ update: ["owner", "admin"], delete: ({ record }) => record.draft })
  .validate(({ title, body }) => title !== body, "The body repeats the title")
  .actions({ shout: ({ record }) => record.title.toUpperCase() });

const owner = { user: { id: "1" }, role: "owner" } as const;
const admin = { user: { id: "2", admin: true }, role: "admin" } as const;
const visitor = { user: null, role: "everyone" } as const;

async function onePost(): Promise<Table<typeof post>> {
  const posts = new Table(post);
  await posts.create({ title: "Types", body: "Typed builders", authorId: "1" });
  return posts;
}

test("a created record has the keys of InferRecord", async () => {
  const users = new Table(user);
  const input = {
    email: " A@example.com",
    password: "long enough",
    phone: "555",
  };
  const created = await users.create(input);

  expectTypeOf(created).toEqualTypeOf<{
    id: string;
    joinedAt: Date;
    updatedAt: Date;
    email: string;
    phone: string | null;
  }>();
  expect(created.joinedAt).toBeInstanceOf(Date);
  expect(created).toStrictEqual({
    id: "1",
    joinedAt: created.joinedAt,
    updatedAt: created.joinedAt,
    email: "a@example.com",
    phone: "555",
  } satisfies typeof created);
  expect(users.rows.get("1")?.password).toMatch(/^[\da-f]{32}:[\da-f]{64}$/);
  expect(users.rows.get("1")?.phone).not.toBe("555");

  await expect(users.create(input)).rejects.toThrow("email is taken");
  await expect(users.create({ ...input, password: "short" })).rejects.toThrow(
    "password is too short",
  );
});

test("each viewer reads the keys of ReadableBy", async () => {
  const posts = await onePost();
  const open = { id: "1", title: "Types", authorId: "1" };
  interface Open {
    id: string;
    title: string;
    authorId: string;
    body?: string;
  }

  const asVisitor = await posts.read("1", visitor);
  expectTypeOf(asVisitor).toEqualTypeOf<Open>();
  expect(asVisitor).toStrictEqual(open);

  const asOwner = await posts.read("1", owner);
  expectTypeOf<Omit<typeof asOwner, keyof Open>>().toEqualTypeOf<{
    draft: boolean;
    votes: number;
  }>();
  expect(asOwner).toStrictEqual({ ...open, draft: true, votes: 0 });

  const asAdmin = await posts.read("1", admin);
  expectTypeOf<Omit<typeof asAdmin, keyof Open>>().toEqualTypeOf<{
    votes: number;
    note: string | null;
  }>();
  expect(asAdmin).toStrictEqual({ ...open, votes: 0, note: null });

  await posts.update("1", owner, { draft: false });
  expect((await posts.read("1", visitor)).body).toBe("Typed builders");
});

test("what WritableBy rejects, the table rejects too", async () => {
  const posts = await onePost();
  await posts.update("1", owner, { title: "Builders" });
  // @ts-expect-error An admin is not the owner.
  await expect(posts.update("1", admin, { title: "" })).rejects.toThrow(
    "May not write title",
  );
  // @ts-expect-error The id is generated.
  await expect(posts.update("1", owner, { id: "9" })).rejects.toThrow(
    "May not write id",
  );
  expect(posts.run("shout", "1", null)).toBe("BUILDERS");
});

test("roles, rules and validate are checked at run time alone", async () => {
  const posts = await onePost();
  await expect(posts.read("1", { ...admin, role: "owner" })).rejects.toThrow(
    "Does not hold the role owner",
  );
  await expect(posts.update("1", visitor, {})).rejects.toThrow(
    "May not update this blog.post",
  );
  await expect(posts.update("1", owner, { body: "Types" })).rejects.toThrow(
    "The body repeats the title",
  );
  await posts.delete("1", null);
  expect(await posts.list()).toEqual([]);
});

test("a hit has the scores that its source promises", async () => {
  const records = await (await onePost()).list();
  const index = new SearchIndex([user, post]);
  for (const record of records) index.add(post, record);
  const entityData = { post: records };

  const scores = (query: string) =>
    index.search(query, { mode: "hybrid", entityData }).map((hit) => {
      expectTypeOf(
        hit.id,
      ).toEqualTypeOf<`post:${string}:${"title" | "body"}`>();
      return [hit.id, hit.source, "vectorScore" in hit, "textScore" in hit];
    });
  expect(scores("builders")).toEqual([["post:1:body", "both", true, true]]);
  expect(scores("types")).toEqual([
    ["post:1:title", "text", false, true],
    ["post:1:body", "vector", true, false],
  ]);

  expect(index.search("build", { mode: "vector" })[0]?.metadata).toEqual({
    entity: "post",
    recordId: "1",
    field: "body",
    text: "Typed builders",
  });
  expect(index.search("build", { mode: "text", entityData })).toEqual([]);
  const [top] = index.search("types", {
    mode: "hybrid",
    entityData,
    weights: { vector: 1, text: 0 },
    limit: 1,
  });
  expect(top?.source).toBe("vector");
});

test.each([true, false])(
  "a role that varies promises only what both roles get (%s)",
  async (on) => {
    const posts = await onePost();
    const viewer = {
      user: admin.user,
      role: on ? "admin" : "authenticated",
    } as const;
    const seen = await posts.read("1", viewer);
    expectTypeOf<Pick<typeof seen, "votes" | "note">>().toEqualTypeOf<{
      votes: number;
      note?: string | null;
    }>();
    expect("note" in seen).toBe(on);

    // @ts-expect-error Only one of the two roles may write it.
    const update = posts.update("1", viewer, { note: "Seen" });
    if (on) await update;
    else await expect(update).rejects.toThrow("May not write note");
    await posts.update("1", admin, { note: "Seen" });
  },
);

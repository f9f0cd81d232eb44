import { expectTypeOf } from "expect-type";
import { expect, test } from "vitest";
import { createApp } from "./fields/app.js";
import { planOf } from "./fields/entity.js";
import { SearchIndex } from "./fields/search.js";
import { Table } from "./fields/table.js";

interface Member {
  id: string;
  job: "reader" | "librarian" | "director";
  age: number;
}

interface Library {
  user: Member;
  role: "librarian";
  context: { letters: string[] };
  keepId: true;
}

const letters: string[] = [];
const { f, entity, action } = createApp<Library>({
  roles: {
    librarian: ({ job }) => job === "librarian",
    admin: ({ job }) => job === "director",
  },
  context: { letters },
  keepId: true,
});

const child: Member = { id: "1", job: "reader", age: 9 };
const librarian: Member = { id: "2", job: "librarian", age: 40 };
const director: Member = { id: "3", job: "director", age: 60 };

const member = entity("member", {});

const book = entity("book", {
  id: f.string.regex(/^\d+$/, "A shelf mark is all digits"),
  title: f.string.searchable(),
  blurb: f.text.embedding({ provider: "initials" }),
})
  .noTimestamps()
  .instruction("The catalogue")
  .build();

const loan = entity("loan", {
  memberId: f.belongsTo(() => member),
  book: f.belongsTo(() => book),
  days: f.int.gt(0, "A loan lasts a day or more").default(14),
  fine: f.float
    .gte(0, "A fine is no refund")
    .default(0)
    .readable(({ user }) => user !== null && user.age >= 18)
    .writable("librarian"),
  excuse: f.text.optional().readable("librarian"),
})
  .noTimestamps()
  .ownedBy("memberId")
  .rules({ list: ["librarian", "admin"] })
  .validate(({ days, excuse }) => days <= 28 || excuse, "Say why it is long")
  .actions({
    remind: action()
      .onResource()
      .rules("librarian", "owner")
      .handler(({ resourceId, record, letters }) =>
        letters.push(`Loan ${resourceId} lasts ${record.days} days`),
      ),
  })
  .action(
    "greet",
    action().handler(({ user }) => `Hello, ${user?.job}`),
  );

const input = { memberId: "1", bookId: "823" };

async function oneLoan(): Promise<Table<typeof loan>> {
  const loans = new Table(loan);
  await loans.create(input);
  return loans;
}

test("a relation whose name ends in Id keeps it, and can name the owner", async () => {
  const seen = await (
    await oneLoan()
  ).read("1", { user: child, role: "owner" });
  expectTypeOf(seen).toEqualTypeOf<{
    id: string;
    memberId: string;
    bookId: string;
    days: number;
    fine?: number;
  }>();
  expect(seen).toStrictEqual({ id: "1", ...input, days: 14 });
});

test("an application's own role opens fields and operations", async () => {
  const loans = await oneLoan();
  const atDesk = { user: librarian, role: "librarian" } as const;
  await loans.update("1", atDesk, { fine: 2 });
  const seen = await loans.read("1", atDesk);
  expectTypeOf(seen.excuse).toEqualTypeOf<string | null>();
  expect(seen).toMatchObject({ fine: 2, excuse: null });

  expect(await loans.list(librarian)).toHaveLength(1);
  expect(await loans.list(director)).toHaveLength(1);
  await expect(loans.list(child)).rejects.toThrow("May not list this loan");
  await expect(loans.read("1", { ...atDesk, user: director })).rejects.toThrow(
    "Does not hold the role librarian",
  );
});

test("a check fails with its own message", async () => {
  const loans = new Table(loan);
  const create = (more: { days?: number; fine?: number; excuse?: string }) =>
    loans.create({ ...input, ...more });
  await expect(create({ days: 0 })).rejects.toThrow(
    /^A loan lasts a day or more$/,
  );
  await expect(create({ fine: -1 })).rejects.toThrow(/^A fine is no refund$/);
  await expect(create({ days: 60 })).rejects.toThrow("Say why it is long");
  expect((await create({ days: 60, excuse: "At sea" })).days).toBe(60);
});

test("an action is given its context, once its rules allow it", async () => {
  const loans = await oneLoan();
  loans.run("remind", "1", child);
  expect(letters).toEqual(["Loan 1 lasts 14 days"]);
  expect(() => loans.run("remind", "1", director)).toThrow(
    "May not remind this loan",
  );
  expect(() => loans.run("remind", null, librarian)).toThrow(
    "remind needs a record",
  );
  expect(loans.run("greet", null, child)).toBe("Hello, reader");
});

const emma = { id: "823", title: "Emma", blurb: "Matchmaking goes wrong" };

test("a declared id takes the place of the generated one", async () => {
  const books = new Table(book);
  expect(await books.create(emma)).toStrictEqual(emma);
  await expect(books.create(emma)).rejects.toThrow("id is taken");
  await expect(books.create({ ...emma, id: "x" })).rejects.toThrow(
    "A shelf mark is all digits",
  );
  await books.update("823", { user: null, role: "everyone" }, { id: "824" });
  expect([...books.rows.keys()]).toEqual(["824"]);
  expect(await books.list()).toStrictEqual([{ ...emma, id: "824" }]);
});

test("an entity keeps its fields and its instruction", () => {
  expect(Object.keys(book.config.fields)).toEqual(["id", "title", "blurb"]);
  expect(planOf(book).note).toBe("The catalogue");
});

function catalogue(): SearchIndex<readonly [typeof book]> {
  const initials = (text: string): string[] =>
    text.toLowerCase().match(/\b\w/g) ?? [];
  const index = new SearchIndex([book], { initials });
  index.add(book, emma);
  return index;
}

test("a search with no mode asks the field's provider, and obeys minScore", () => {
  const found = (minScore: number) =>
    catalogue()
      .search("mild gale", { minScore })
      .map(({ id }) => id);
  expect(found(0.8)).toEqual(["book:823:blurb"]);
  expect(found(0.9)).toEqual([]);

  const bare = new SearchIndex([book]);
  bare.add(book, emma);
  expect(() => bare.search("gale", {})).toThrow(
    "There is no provider initials",
  );
});

test("a search takes a Map of records, and a weight for each source", () => {
  const hits = catalogue().search("emma", {
    mode: "hybrid",
    entityData: new Map([["book", [emma]]]),
    weights: { vector: 0.5, text: 0.5 },
    textWeight: 0.25,
  });
  expect(hits.map(({ metadata, score }) => [metadata.text, score])).toEqual([
    ["Emma", 0.25],
  ]);
});

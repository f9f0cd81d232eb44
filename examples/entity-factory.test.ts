import { expectTypeOf } from "expect-type";
import { expect, test } from "vitest";
import { createEntity, defineEntity, syncKey } from "./entity-factory.js";

interface User {
  id: string;
  name: string;
}

const ada: User = { id: "1", name: "Ada" };
const database = syncKey("database");

test("an entity without methods has the keys that its type has", () => {
  const user = defineEntity<User>()({})(ada);
  const keys = [
    "id",
    "name",
    "toObject",
    "toJson",
    "isSynced",
    "setSynced",
    "update",
    "getIdentifier",
  ] as const;

  expectTypeOf<keyof typeof user>().toEqualTypeOf<(typeof keys)[number]>();
  expect(Object.keys(user)).toEqual(keys);
  expectTypeOf(user.toObject()).toEqualTypeOf<User>();
  expect(user.toObject()).toEqual(ada);
  expect(JSON.parse(user.toJson())).toEqual(ada);
});

test("a method reads the data of the entity that it is called on", () => {
  const createUser = defineEntity<User>()({
    methods: {
      greet(greeting: string) {
        return `${greeting}, ${this.name}`;
      },
    },
  });
  const user = createUser(ada);

  expectTypeOf(user.greet("Hello")).toEqualTypeOf<string>();
  expect(user.update({ name: "Grace" }).greet("Hello")).toBe("Hello, Grace");
  expect(user.greet("Hello")).toBe("Hello, Ada");
});

test("an own method overrides the prototype's, but not a reserved one", () => {
  const user = createEntity({
    data: ada,
    methods: { toJson: (): number => 7, getIdentifier: (): number => 8 },
  });

  expectTypeOf(user.toJson()).toEqualTypeOf<number>();
  expect(user.toJson()).toBe(7);
  expectTypeOf(user.getIdentifier()).toEqualTypeOf<string>();
  expect(user.getIdentifier()).toBe("1");
});

test("a method calls its siblings and the prototype", () => {
  const square = createEntity({
    data: { id: "s", side: 3 },
    methods: {
      area() {
        return this.side ** 2;
      },
      report() {
        return { area: this.area(), saved: this.isSynced(database) };
      },
    },
  });

  expectTypeOf(square.report()).toEqualTypeOf<{
    area: number;
    saved: boolean;
  }>();
  expect(square.report()).toEqual({ area: 9, saved: false });
});

test.each([true, false])("methods that may be absent: given is %s", (given) => {
  const methods = given ? { answer: () => 42 } : undefined;
  const user = defineEntity<User>()<typeof methods>({ methods })(ada);
  const answer = "answer" in user ? user.answer() : undefined;

  expectTypeOf(answer).toEqualTypeOf<number | undefined>();
  expect(answer).toBe(given ? 42 : undefined);
});

test.each([true, false])("methods behind a condition that is %s", (on) => {
  const methods = { answer: () => 42, toJson: () => 7 };
  const entities = [
    createEntity({ data: ada, methods: on ? methods : undefined }),
    createEntity({ data: ada, ...(on && { methods }) }),
    defineEntity<User>()({ methods: on ? methods : undefined })(ada),
    defineEntity<User>()({ ...(on ? { methods } : {}) })(ada),
  ];

  for (const user of entities) {
    expect(user.answer?.()).toBe(on ? 42 : undefined);
    expect(user.toJson()).toBe(on ? 7 : JSON.stringify(ada));
  }
  const [one, two] = [
    createEntity({ data: ada, ...(on && { methods }) }),
    defineEntity<User>()({ methods: on ? methods : undefined })(ada),
  ];
  expectTypeOf(one.answer).toEqualTypeOf<(() => number) | undefined>();
  expectTypeOf(two.answer).toEqualTypeOf<(() => number) | undefined>();
  expectTypeOf(one.toJson()).toEqualTypeOf<string | number>();
});

test("methods behind a condition still see the entity", () => {
  const on = ada.id === "1";
  const user = createEntity({
    data: ada,
    methods: on
      ? {
          initial() {
            return this.name.charAt(0);
          },
        }
      : undefined,
  });

  expectTypeOf(user.initial).toEqualTypeOf<(() => string) | undefined>();
  expect(user.initial?.()).toBe("A");
});

test("data and a method of one name are refused, as one would be lost", () => {
  const data = { id: "1", count: 1 };
  const define = defineEntity<typeof data>();

  expect(createEntity({ data, methods: { size: () => 2 } }).count).toBe(1);
  expect(define({ methods: { size: () => 2 } })(data).count).toBe(1);
  // @ts-expect-error: `count` is data
  createEntity({ data, methods: { count: () => 2 } });
  // @ts-expect-error: `count` is data
  define({ methods: { count: () => 2 } });
  // @ts-expect-error: `update` is a method of every entity
  createEntity({ data: { id: "1", update: 1 } });
});

test("only the latest save counts, and only once it has succeeded", async () => {
  const user = createEntity({ data: ada });

  user.setSynced(database, Promise.resolve());
  expect(user.isSynced(database)).toBe(false);
  await Promise.resolve();
  expect(user.isSynced(database)).toBe(true);
  expect(user.isSynced(syncKey("cache"))).toBe(false);

  user.setSynced(database, Promise.resolve());
  user.setSynced(database, Promise.reject(new Error("offline")));
  await Promise.resolve();
  expect(user.isSynced(database)).toBe(false);
});

import { describe, expect, test } from "vitest";
import { errorsOf } from "../../tools/compiler/in-process.js";

const setup = `
  import type {
    Entity, KeysOfTypes, Methods, MethodsContext, ResolvedMethods,
  } from "type-anatomy";

  interface User { name: string }
  declare function createUser<M extends Methods<User> | undefined>(
    config: { methods?: M },
  ): User & ResolvedMethods<User, M>;
  declare function entity<S extends object, M extends object = {}>(
    config: { data: S; methods?: M } & MethodsContext<S, M>,
  ): S & ResolvedMethods<S, M>;

  interface Post { post: { type: "post"; props: { title: string } } }
  interface Acl { acl: { type: "acl"; props: { readers: string[] } } }
  declare const post: Post["post"], acl: Acl["acl"];
  declare function save(entity: Entity<[Post, Acl]>): void;
`;

const errors = (source: string): string => errorsOf(setup + source).join("\n");

describe("Methods", () => {
  test("a misspelt property of `this`", () => {
    expect(
      errors(`createUser({ methods: { greet() { return this.nme; } } });`),
    ).toMatchInlineSnapshot(
      `"TS2551 at \`nme\`: Property 'nme' does not exist on type 'User'. Did you mean 'name'?"`,
    );
  });

  test("a call to a sibling", () => {
    expect(
      errors(`createUser({ methods: { one() {}, two() { this.one(); } } });`),
    ).toMatchInlineSnapshot(
      `"TS2339 at \`one\`: Property 'one' does not exist on type 'User'."`,
    );
  });

  test("a value that is not a function", () => {
    expect(
      errors(`createUser({ methods: { age: 36 } });`),
    ).toMatchInlineSnapshot(
      `"TS2322 at \`age\`: Type 'number' is not assignable to type '(this: User, ...args: any[]) => any'."`,
    );
  });

  test("a method that is taken off its entity", () => {
    expect(
      errors(`
      const { greet } = createUser({ methods: { greet() { return this.name; } } });
      greet();`),
    ).toMatchInlineSnapshot(
      `"TS2684 at \`greet()\`: The 'this' context of type 'void' is not assignable to method's 'this' of type 'User'."`,
    );
  });
});

describe("ResolvedMethods", () => {
  test("a method that was never given", () => {
    expect(errors(`createUser({}).greet();`)).toMatchInlineSnapshot(
      `"TS2339 at \`greet\`: Property 'greet' does not exist on type 'User & PrototypeMethods<User>'."`,
    );
  });

  test("a reserved name", () => {
    expect(
      errors(`
      declare const user: ResolvedMethods<User, { update(): 1; greet(): 2 }, {}>;
      user.update();`),
    ).toMatchInlineSnapshot(
      `"TS2339 at \`update\`: Property 'update' does not exist on type '{ greet: () => 2; }'."`,
    );
  });

  test("the prototype's signature of an overridden method", () => {
    expect(
      errors(
        `createUser({ methods: { toJson: (indent: number) => "" } }).toJson();`,
      ),
    ).toMatchInlineSnapshot(
      `"TS2554 at \`toJson\`: Expected 1 arguments, but got 0."`,
    );
  });

  test("methods that may be absent, without narrowing", () => {
    expect(
      errors(`
      declare const user: ResolvedMethods<User, { greet(): 1 } | undefined, {}>;
      user.greet();`),
    ).toMatchInlineSnapshot(`
        "TS2339 at \`greet\`: Property 'greet' does not exist on type '{} | { greet: () => 1; }'.
          Property 'greet' does not exist on type '{}'."
      `);
  });

  test("a plain string for a SyncKey", () => {
    expect(errors(`createUser({}).isSynced("database");`))
      .toMatchInlineSnapshot(`
      "TS2345 at \`"database"\`: Argument of type 'string' is not assignable to parameter of type 'SyncKey'.
        Type 'string' is not assignable to type '{ readonly __brand: "SyncKey"; }'."
    `);
  });

  test("a misspelt sibling under MethodsContext", () => {
    expect(
      errors(`
      entity({ data: {}, methods: { area: () => 1, check() { this.aera(); } } });`),
    ).toMatchInlineSnapshot(
      `"TS2339 at \`aera\`: Property 'aera' does not exist on type '{ toObject: () => {}; toJson: () => string; isSynced: (id: SyncKey) => boolean; setSynced: (id: SyncKey, promise: Promise<unknown>) => void; area: () => 1; check: () => void; }'."`,
    );
  });
});

describe("KeysOfTypes", () => {
  test("a missing name", () => {
    expect(errors(`save({ types: ["post"], models: { post, acl } });`))
      .toMatchInlineSnapshot(`
      "TS2322 at \`types\`: Type '["post"]' is not assignable to type '["post", "acl"]'.
        Source has 1 element(s) but target requires 2."
    `);
  });

  test("names in the wrong order", () => {
    expect(errors(`save({ types: ["acl", "post"], models: { post, acl } });`))
      .toMatchInlineSnapshot(`
      "TS2322 at \`"acl"\`: Type '"acl"' is not assignable to type '"post"'.
      TS2322 at \`"post"\`: Type '"post"' is not assignable to type '"acl"'."
    `);
  });

  test("a union of models in place of a list", () => {
    expect(errors(`type Names = KeysOfTypes<Post | Acl>;`))
      .toMatchInlineSnapshot(`
      "TS2344 at \`Post | Acl\`: Type 'Post | Acl' does not satisfy the constraint 'readonly (object | undefined)[]'.
        Type 'Post' is missing the following properties from type 'readonly (object | undefined)[]': length, concat, join, slice, and 20 more."
    `);
  });

  test("names in place of models", () => {
    expect(errors(`type Names = KeysOfTypes<["post"]>;`))
      .toMatchInlineSnapshot(`
      "TS2344 at \`["post"]\`: Type '["post"]' does not satisfy the constraint 'readonly (object | undefined)[]'.
        Type 'string' is not assignable to type 'object'."
    `);
  });
});

describe("Entity", () => {
  test("a missing model", () => {
    expect(errors(`save({ types: ["post", "acl"], models: { post } });`))
      .toMatchInlineSnapshot(`
      "TS2322 at \`models\`: Type '{ post: { type: "post"; props: { title: string; }; }; }' is not assignable to type 'Post & Acl'.
        Property 'acl' is missing in type '{ post: { type: "post"; props: { title: string; }; }; }' but required in type 'Acl'."
    `);
  });

  test("a missing prop", () => {
    expect(
      errors(`save({
      types: ["post", "acl"],
      models: { acl, post: { type: "post", props: {} } },
    });`),
    ).toMatchInlineSnapshot(
      `"TS2741 at \`props\`: Property 'title' is missing in type '{}' but required in type '{ title: string; }'."`,
    );
  });

  test("a prop of another model", () => {
    expect(
      errors(`save({
      types: ["post", "acl"],
      models: { acl, post: { type: "post", props: { title: "", readers: [] } } },
    });`),
    ).toMatchInlineSnapshot(
      `"TS2353 at \`readers\`: Object literal may only specify known properties, and 'readers' does not exist in type '{ title: string; }'."`,
    );
  });
});

describe("a name that is both data and a method", () => {
  test("in the methods", () => {
    expect(
      errors(`entity({ data: { count: 1 }, methods: { count: () => 2 } });`),
    ).toMatchInlineSnapshot(`
      "TS2322 at \`count\`: Type '() => 2' is not assignable to type '(() => 2) & "The data and a method are both named 'count'. Rename one of them."'.
        Type '() => 2' is not assignable to type '"The data and a method are both named 'count'. Rename one of them."'."
    `);
  });

  test("in the prototype", () => {
    expect(errors(`entity({ data: { toJson: "" } });`)).toMatchInlineSnapshot(`
      "TS2345 at \`{ data: { toJson: "" } }\`: Argument of type '{ data: { toJson: string; }; }' is not assignable to parameter of type '{ data: { toJson: string; }; methods?: {} | undefined; } & ThisType<{ toJson: string; } & PrototypeMethods<{ toJson: string; }>> & { error: "The data and a method are both named 'toJson'. Rename one of them."; methods?: { ...; } | undefined; }'.
        Property 'error' is missing in type '{ data: { toJson: string; }; }' but required in type '{ error: "The data and a method are both named 'toJson'. Rename one of them."; methods?: { toJson?: "The data and a method are both named 'toJson'. Rename one of them." | undefined; } | undefined; }'."
    `);
  });
});

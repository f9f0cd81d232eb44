import { expect, test } from "vitest";
import { errorsOf } from "../../tools/compiler/in-process.js";

function errorsIn(source: string): string {
  return errorsOf(`
    import type { ServiceContainer } from "type-anatomy/services";
    declare const empty: ServiceContainer;
    const app = empty.register("port", 1).register("db", async () => "db");
    const factory = () => 1;
    ${source}
  `).join("\n");
}

test("an unknown name", () => {
  expect(errorsIn(`app.resolve("prot");`)).toMatchInlineSnapshot(
    `"TS2345 at \`"prot"\`: Argument of type '"prot"' is not assignable to parameter of type '"port" | "db" | ("prot" & { error: "Unknown service: prot"; })'."`,
  );
});

test("resolve of an async service", () => {
  expect(errorsIn(`app.resolve("db");`)).toMatchInlineSnapshot(`
    "TS2345 at \`"db"\`: Argument of type '"db"' is not assignable to parameter of type '"db" & { error: "db is async: use resolveAsync"; }'.
      Type 'string' is not assignable to type '{ error: "db is async: use resolveAsync"; }'."
  `);
});

test("resolve of a service that depends on an async one", () => {
  expect(
    errorsIn(
      `app.register("a", factory, { dependencies: ["db"] }).resolve("a");`,
    ),
  ).toMatchInlineSnapshot(`
    "TS2345 at \`"a"\`: Argument of type '"a"' is not assignable to parameter of type '"a" & { error: "a is async: use resolveAsync"; }'.
      Type 'string' is not assignable to type '{ error: "a is async: use resolveAsync"; }'."
  `);
});

test("a name that is taken", () => {
  expect(errorsIn(`app.register("port", 2);`)).toMatchInlineSnapshot(`
    "TS2345 at \`"port"\`: Argument of type '"port"' is not assignable to parameter of type '"port" & { error: "port is already registered"; }'.
      Type 'string' is not assignable to type '{ error: "port is already registered"; }'."
  `);
});

test("a name that is taken, in a batch", () => {
  expect(errorsIn(`app.registerMany({ port: { factory } });`))
    .toMatchInlineSnapshot(`
      "TS2322 at \`port\`: Type '{ factory: () => number; }' is not assignable to type 'ServiceOptions<never> & { options?: ServiceOptions<never> | undefined; } & { factory: (dependencies: {}) => unknown; dependencies?: readonly ("port" | "db")[] | undefined; } & { ...; }'.
        Property 'error' is missing in type '{ factory: () => number; }' but required in type '{ error: "port is already registered"; }'."
    `);
});

test("a name that is not a literal", () => {
  expect(errorsIn(`app.register(String(1), 2);`)).toMatchInlineSnapshot(`
    "TS2345 at \`String(1)\`: Argument of type 'string' is not assignable to parameter of type 'string & { error: "A service's name must be one string literal"; }'.
      Type 'string' is not assignable to type '{ error: "A service's name must be one string literal"; }'."
  `);
});

test("tags that are not literals", () => {
  expect(errorsIn(`app.register("a", 1, { tags: [String(1)] });`))
    .toMatchInlineSnapshot(`
    "TS2322 at \`tags\`: Type 'string[]' is not assignable to type 'readonly string[] & { error: "Tags must be string literals"; }'.
      Property 'error' is missing in type 'string[]' but required in type '{ error: "Tags must be string literals"; }'."
  `);
});

test("an unknown dependency", () => {
  expect(
    errorsIn(`app.register("a", factory, { dependencies: ["prot"] });`),
  ).toMatchInlineSnapshot(
    `"TS2322 at \`"prot"\`: Type '"prot"' is not assignable to type '"port" | "db"'."`,
  );
});

test("a dependency that is used but not listed", () => {
  expect(
    errorsIn(`app.register("a", ({ port }) => port);`),
  ).toMatchInlineSnapshot(
    `"TS2339 at \`port\`: Property 'port' does not exist on type '{}'."`,
  );
});

test("a cycle", () => {
  expect(
    errorsIn(`empty.registerMany({
      a: { dependencies: ["b"], factory: ({ b }) => 1 },
      b: { dependencies: ["a"], factory },
    });`),
  ).toMatchInlineSnapshot(`
    "TS2322 at \`dependencies\`: Type '"b"[]' is not assignable to type 'readonly ("a" | "b")[] & { error: "Dependency cycle: a -> b -> a"; }'.
      Property 'error' is missing in type '"b"[]' but required in type '{ error: "Dependency cycle: a -> b -> a"; }'."
  `);
});

test("a sibling that needs an annotation", () => {
  expect(
    errorsIn(`app.registerMany({
      a: { dependencies: ["port"], factory: ({ port }) => port },
      b: { dependencies: ["a"], factory: ({ a }) => a.toFixed() },
    });`),
  ).toMatchInlineSnapshot(`
    "TS2322 at \`factory\`: Type '({ a }: { readonly a: { error: "Annotate the factory of a, or register it in an earlier call"; }; }) => any' is not assignable to type '(dependencies: { readonly a: number; }) => unknown'.
      Types of parameters '__0' and 'dependencies' are incompatible.
        Type '{ readonly a: number; }' is not assignable to type '{ readonly a: { error: "Annotate the factory of a, or register it in an earlier call"; }; }'.
          Types of property 'a' are incompatible.
            Type 'number' is not assignable to type '{ error: "Annotate the factory of a, or register it in an earlier call"; }'.
    TS2339 at \`toFixed\`: Property 'toFixed' does not exist on type '{ error: "Annotate the factory of a, or register it in an earlier call"; }'."
  `);
});

test("an entry that may be absent", () => {
  const error = errorsIn(`declare const on: boolean;
    app.registerMany({ a: { factory }, ...(on ? { cache: { factory } } : {}) });`);
  expect(error.length).toBeLessThan(400);
  expect(error).toContain("put the condition in its factory");
  expect(error).toMatchInlineSnapshot(
    `"TS2345 at \`{ a: { factory }, ...(on ? { cache: { factory } } : {}) }\`: Argument of type '{ cache?: { factory: () => number; } | undefined; a: { factory: () => number; }; }' is not assignable to parameter of type '"cache may be absent: always register it, and put the condition in its factory"'."`,
  );
});

const managed = `declare const managed: import("type-anatomy/services").ManagedContainer<{ port: number; db: Promise<string> }>;`;

test("a replacement that does not fit", () => {
  expect(
    errorsIn(`${managed} managed.replace("port", "80");`),
  ).toMatchInlineSnapshot(
    `"TS2345 at \`"80"\`: Argument of type 'string' is not assignable to parameter of type 'number | (() => number)'."`,
  );
  expect(
    errorsIn(`${managed} managed.replace("port", async () => 80);`),
  ).toMatchInlineSnapshot(
    `
    "TS2345 at \`async () => 80\`: Argument of type '() => Promise<number>' is not assignable to parameter of type 'number | (() => number)'.
      Type '() => Promise<number>' is not assignable to type '() => number'.
        Type 'Promise<number>' is not assignable to type 'number'."
  `,
  );
});

test("a replacement for an unknown name, or for one of several", () => {
  expect(
    errorsIn(`${managed} managed.replace("prot", 80);`),
  ).toMatchInlineSnapshot(
    `"TS2345 at \`"prot"\`: Argument of type '"prot"' is not assignable to parameter of type '"port" | "db" | ("prot" & { error: "Unknown service: prot"; })'."`,
  );
  expect(errorsIn(`${managed} managed.replace("db" as "db" | "port", 80);`))
    .toMatchInlineSnapshot(`
    "TS2345 at \`"db" as "db" | "port"\`: Argument of type '"port" | "db"' is not assignable to parameter of type '("port" | "db") & { error: "Replace one service at a time"; }'.
      Type '"port"' is not assignable to type '("port" | "db") & { error: "Replace one service at a time"; }'."
  `);
});

test("a bare factory that wants a dependency", () => {
  expect(
    errorsIn(`app.registerMany({ a: ({ port }) => port });`),
  ).toMatchInlineSnapshot(
    `"TS2339 at \`port\`: Property 'port' does not exist on type '{}'."`,
  );
});

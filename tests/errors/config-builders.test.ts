import { expect, test } from "vitest";
import { errorsOf } from "../../tools/compiler/in-process.js";

function errorsIn(source: string): string {
  return errorsOf(`
    import type { ConfigBuilders, DefineConfig } from "type-anatomy/config";
    declare const t: ConfigBuilders;
    declare const defineConfig: DefineConfig;
    ${source}
  `).join("\n");
}

test("a default of the wrong type", () => {
  expect(errorsIn(`t.number().default("3000");`)).toMatchInlineSnapshot(
    `"TS2345 at \`"3000"\`: Argument of type 'string' is not assignable to parameter of type 'number'."`,
  );
});

test("an enum with no members", () => {
  expect(errorsIn(`t.enum([]);`)).toMatchInlineSnapshot(`
    "TS2345 at \`[]\`: Argument of type '[]' is not assignable to parameter of type '[] & { error: "An enum needs at least one member"; }'.
      Property 'error' is missing in type '[]' but required in type '{ error: "An enum needs at least one member"; }'."
  `);
});

test("a separator on a string", () => {
  expect(errorsIn(`t.string().separator(";");`)).toMatchInlineSnapshot(
    `"TS2339 at \`separator\`: Property 'separator' does not exist on type 'ConfigBuilder<string, false, "env">'."`,
  );
});

test("a misspelt source", () => {
  expect(
    errorsIn(`defineConfig({
      sources: { vault: {} },
      schema: { PORT: t.number(), TOKEN: t.string().from("valt") },
    });`),
  ).toMatchInlineSnapshot(`
      "TS2322 at \`TOKEN\`: Type 'ConfigBuilder<string, false, "valt">' is not assignable to type 'Builder<{ source: "vault" | "env"; }>'.
        The types of '"~state".source' are incompatible between these types.
          Type '"valt"' is not assignable to type '"vault" | "env"'. Did you mean '"vault"'?"
    `);
});

test("a variable named after a method", () => {
  expect(
    errorsIn(
      `defineConfig({ schema: { PORT: t.number(), print: t.boolean() } });`,
    ),
  ).toMatchInlineSnapshot(`
    "TS2322 at \`print\`: Type 'ConfigBuilder<boolean, false, "env">' is not assignable to type '{ error: "print is a method of the config, so no variable can have that name"; } & Builder<{ source: "env"; }>'.
      Property 'error' is missing in type 'ConfigBuilder<boolean, false, "env">' but required in type '{ error: "print is a method of the config, so no variable can have that name"; }'."
  `);
});

test("a builder that is not called", () => {
  expect(
    errorsIn(`defineConfig({ schema: { PORT: t.number } });`),
  ).toMatchInlineSnapshot(
    `"TS2322 at \`t.number\`: Type '() => ConfigBuilder<number, false, "env">' is not assignable to type 'Builder<{ source: "env"; }>'."`,
  );
});

test("a source that is not awaited", () => {
  const found = errorsIn(
    `defineConfig({ sources: { vault: Promise.resolve({}) }, schema: {} });`,
  );
  expect(found).toContain("Await the source");
  expect(found).toMatchInlineSnapshot(`
    "TS2322 at \`vault\`: Type 'Promise<{}>' is not assignable to type 'Loaded'.
      Types of property 'then' are incompatible.
        Type '<TResult1 = {}, TResult2 = never>(onfulfilled?: ((value: {}) => TResult1 | PromiseLike<TResult1>) | null | undefined, onrejected?: ((reason: any) => TResult2 | PromiseLike<...>) | null | undefined) => Promise<...>' is not assignable to type '"Await the source"'."
  `);
});

test("a builder that may be undefined", () => {
  const found = errorsIn(`declare const on: boolean;
    defineConfig({ schema: { PORT: t.number(), HOST: on ? t.string() : undefined } });`);
  expect(found).toContain("To omit a key");
  expect(found).toMatchInlineSnapshot(`
    "TS2322 at \`HOST\`: Type 'ConfigBuilder<string, false, "env"> | undefined' is not assignable to type '{ error: "To omit a key, write ...(on && { KEY: value })"; } & Builder<{ source: "env"; }>'.
      Type 'undefined' is not assignable to type '{ error: "To omit a key, write ...(on && { KEY: value })"; } & Builder<{ source: "env"; }>'.
        Type 'undefined' is not assignable to type '{ error: "To omit a key, write ...(on && { KEY: value })"; }'."
  `);
});

test("options for an implementation that has none", () => {
  expect(
    errorsIn(`defineConfig({ schema: {}, options: { throwOnError: false } });`),
  ).toMatchInlineSnapshot(
    `"TS2353 at \`options\`: Object literal may only specify known properties, and 'options' does not exist in type '{ readonly sources?: {} | undefined; readonly schema: {}; }'."`,
  );
});

import { expect, test } from "vitest";
import { errorsOf } from "../../tools/compiler/in-process.js";

const prelude = `
  import type { CreateEnv, CreatePlugin, InferDictionary, MergePluginSchemas, StandardSchemaV1 } from "type-anatomy";
  declare const createEnv: CreateEnv;
  declare const createPlugin: CreatePlugin;
  declare const text: StandardSchemaV1<string>;
  const names = { id: "db", name: "Database" };
  const postgres = createPlugin({ ...names, base: { DATABASE_URL: text }, when: { pool: { POOL_SIZE: text } } });
`;

const errors = (source: string): string =>
  errorsOf(prelude + source).join("\n");

test("a schema where a plugin is due", () => {
  expect(errors(`type Merged = MergePluginSchemas<[{ PORT: number }]>;`))
    .toMatchInlineSnapshot(`
    "TS2344 at \`[{ PORT: number }]\`: Type '[{ PORT: number; }]' does not satisfy the constraint 'readonly ({ schema: object; } | undefined)[]'.
      Property 'schema' is missing in type '{ PORT: number; }' but required in type '{ schema: object; }'."
  `);
});

test("a plugin where a list is due", () => {
  expect(errors(`type Merged = MergePluginSchemas<{ schema: {} }>;`))
    .toMatchInlineSnapshot(`
    "TS2344 at \`{ schema: {} }\`: Type '{ schema: {}; }' does not satisfy the constraint 'readonly ({ schema: object; } | undefined)[]'.
      Type '{ schema: {}; }' is missing the following properties from type 'readonly ({ schema: object; } | undefined)[]': length, concat, join, slice, and 20 more."
  `);
});

test("a type where a validator is due", () => {
  expect(errors(`type Values = InferDictionary<{ PORT: number }>;`))
    .toMatchInlineSnapshot(`
    "TS2344 at \`{ PORT: number }\`: Type '{ PORT: number; }' does not satisfy the constraint 'Validators<{ PORT: number; }>'.
      Type '{ PORT: number; }' is not assignable to type 'object & { PORT: StandardSchemaV1<unknown, unknown>; }'.
        Type '{ PORT: number; }' is not assignable to type '{ PORT: StandardSchemaV1<unknown, unknown>; }'.
          Types of property 'PORT' are incompatible.
            Type 'number' is not assignable to type 'StandardSchemaV1<unknown, unknown>'."
  `);
});

test("an unknown variable", () => {
  expect(
    errors(
      `createEnv({ plugins: [postgres()], runtimeEnv: {} }).DATABASE_URI;`,
    ),
  ).toMatchInlineSnapshot(
    `"TS2551 at \`DATABASE_URI\`: Property 'DATABASE_URI' does not exist on type '{ readonly DATABASE_URL: string; }'. Did you mean 'DATABASE_URL'?"`,
  );
});

test("a misspelt flag", () => {
  expect(errors(`postgres({ pol: true });`)).toMatchInlineSnapshot(
    `"TS2322 at \`pol\`: Type 'true' is not assignable to type '"This plugin has no such option"'."`,
  );
});

test("a misspelt flag beside a right one", () => {
  expect(errors(`postgres({ pool: true, sll: true });`)).toMatchInlineSnapshot(
    `"TS2322 at \`sll\`: Type 'true' is not assignable to type '"This plugin has no such option"'."`,
  );
});

test("a required option that is left out", () => {
  expect(
    errors(
      `createPlugin({ ...names, base: {}, $options: {} as { region: string } })();`,
    ),
  ).toMatchInlineSnapshot(
    `"TS2684 at \`createPlugin({ ...names, base: {}, $options: {} as { region: string } })()\`: The 'this' context of type 'void' is not assignable to method's 'this' of type '"This plugin has a required option"'."`,
  );
});

test("an either with one side", () => {
  expect(
    errors(
      `createPlugin({ ...names, base: {}, either: { ssl: { true: {} } } });`,
    ),
  ).toMatchInlineSnapshot(
    `"TS2741 at \`ssl\`: Property 'false' is missing in type '{ true: {}; }' but required in type '{ true: Validators<{}>; false: StandardSchemaDictionary; }'."`,
  );
});

test("a factory that was not called", () => {
  expect(errors(`createEnv({ plugins: [postgres], runtimeEnv: {} });`))
    .toMatchInlineSnapshot(`
    "TS2322 at \`postgres\`: Type 'PluginFactory<{ DATABASE_URL: StandardSchemaV1<string, string>; }, { pool: { POOL_SIZE: StandardSchemaV1<string, string>; }; }, {}, never, {}>' is not assignable to type 'EnvPlugin<any> & { schema: StandardSchemaDictionary; }'.
      Type 'PluginFactory<{ DATABASE_URL: StandardSchemaV1<string, string>; }, { pool: { POOL_SIZE: StandardSchemaV1<string, string>; }; }, {}, never, {}>' is not assignable to type 'EnvPlugin<any>'."
  `);
});

test("a value that is no validator", () => {
  expect(
    errors(`
      createPlugin({ ...names, base: { IN_BASE: "string" } });
      createEnv({ server: { IN_SERVER: 3000 }, runtimeEnv: {} });
      createEnv({ plugins: [{ ...names, schema: { IN_PLUGIN: true } }], runtimeEnv: {} });
    `),
  ).toMatchInlineSnapshot(`
    "TS2322 at \`IN_BASE\`: Type 'string' is not assignable to type 'StandardSchemaV1<unknown, unknown> | StandardSchemaV1<unknown, unknown>'.
    TS2322 at \`IN_SERVER\`: Type 'number' is not assignable to type 'StandardSchemaV1<unknown, unknown>'.
    TS2322 at \`{ ...names, schema: { IN_PLUGIN: true } }\`: Type '{ schema: { IN_PLUGIN: true; }; id: string; name: string; }' is not assignable to type '(EnvPlugin<any> & { schema: StandardSchemaDictionary; }) | { schema: Validators<{ readonly IN_PLUGIN: true; }>; }'.
      Type '{ schema: { IN_PLUGIN: true; }; id: string; name: string; }' is not assignable to type 'EnvPlugin<any> & { schema: StandardSchemaDictionary; }'.
        Type '{ schema: { IN_PLUGIN: true; }; id: string; name: string; }' is not assignable to type '{ schema: StandardSchemaDictionary; }'.
          Types of property 'schema' are incompatible.
            Type '{ IN_PLUGIN: true; }' is not assignable to type 'StandardSchemaDictionary'.
              Property 'IN_PLUGIN' is incompatible with index signature.
                Type 'boolean' is not assignable to type 'StandardSchemaV1<unknown, unknown>'."
  `);
});

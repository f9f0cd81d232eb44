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
      "TS2344 at \`[{ PORT: number }]\`: Type '[{ PORT: number; }]' does not satisfy the constraint 'readonly ({ schema: object; } | NoPlugin)[]'.
        Type '{ PORT: number; }' is not assignable to type '{ schema: object; } | NoPlugin'."
    `);
});

test("a plugin where a list is due", () => {
  expect(errors(`type Merged = MergePluginSchemas<{ schema: {} }>;`))
    .toMatchInlineSnapshot(`
      "TS2344 at \`{ schema: {} }\`: Type '{ schema: {}; }' does not satisfy the constraint 'readonly ({ schema: object; } | NoPlugin)[]'.
        Type '{ schema: {}; }' is missing the following properties from type 'readonly ({ schema: object; } | NoPlugin)[]': length, concat, join, slice, and 20 more."
    `);
});

test("a type where a validator is due", () => {
  expect(errors(`type Values = InferDictionary<{ PORT: number }>;`))
    .toMatchInlineSnapshot(`
      "TS2344 at \`{ PORT: number }\`: Type '{ PORT: number; }' does not satisfy the constraint 'StandardSchemaDictionary | (object & { PORT: StandardSchemaV1<unknown, unknown>; })'.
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
    `"TS2741 at \`ssl\`: Property 'false' is missing in type '{ true: {}; }' but required in type '{ true: StandardSchemaDictionary | (object & {}); false: StandardSchemaDictionary; }'."`,
  );
});

/** Long enough that the compiler abridges its type, as a real schema is. */
const zodSchema = `
  import { z } from "zod";
  const schema = z.object({
    DATABASE_URL: z.url(), PORT: z.coerce.number().default(3000), NODE_ENV: z.enum(["development", "production"]),
    REDIS_URL: z.url().optional(), STRIPE_SECRET_KEY: z.string(), LOG_LEVEL: z.enum(["debug", "info"]).default("info"),
  });
`;

test("a factory that was not called", () => {
  const found = errors(`${zodSchema}
    const stripe = createPlugin({ ...names, base: schema.shape });
    createEnv({ plugins: [postgres(), stripe], runtimeEnv: {} });`);
  expect(found.length).toBeLessThan(400);
  expect(found).toContain("Call the factory");
  expect(found).toMatchInlineSnapshot(
    `"TS2322 at \`stripe\`: Type 'PluginFactory<{ DATABASE_URL: ZodURL; PORT: ZodDefault<ZodCoercedNumber<unknown>>; NODE_ENV: ZodEnum<{ development: "development"; production: "production"; }>; REDIS_URL: ZodOptional<...>; STRIPE_SECRET_KEY: ZodString; LOG_LEVEL: ZodDefault<...>; }, {}, {}, never, {}>' is not assignable to type 'PluginEntry<"Call the factory to get its plugin">'."`,
  );
});

test("a whole schema where a dictionary is due", () => {
  const found = errorsOf(`${prelude}${zodSchema}
    createEnv({ server: schema, runtimeEnv: {} });
    createPlugin({ ...names, base: schema });
    createPlugin({ ...names, base: {}, when: { pool: schema } });`);
  expect(found).toHaveLength(3);
  for (const message of found) {
    expect(message.length).toBeLessThan(400);
    expect(message).toContain(".shape");
  }
  expect(found[0]).toMatchInlineSnapshot(
    `"TS2322 at \`server\`: Type 'ZodObject<{ DATABASE_URL: ZodURL; PORT: ZodDefault<ZodCoercedNumber<unknown>>; NODE_ENV: ZodEnum<{ development: "development"; production: "production"; }>; REDIS_URL: ZodOptional<...>; STRIPE_SECRET_KEY: ZodString; LOG_LEVEL: ZodDefault<...>; }, $strip>' is not assignable to type 'Refused<"Pass the schema's .shape, not the schema"> | undefined'."`,
  );
});

test("a validator that may be undefined", () => {
  expect(
    errors(
      `declare const on: boolean; createEnv({ server: { TOKEN: on ? text : undefined }, runtimeEnv: {} });`,
    ),
  ).toMatchInlineSnapshot(`
    "TS2322 at \`TOKEN\`: Type 'StandardSchemaV1<string, string> | undefined' is not assignable to type 'StandardSchemaV1<unknown, unknown> & { error?: "To omit a key, write ...(on && { KEY: value })" | undefined; }'.
      Type 'undefined' is not assignable to type 'StandardSchemaV1<unknown, unknown> & { error?: "To omit a key, write ...(on && { KEY: value })" | undefined; }'.
        Type 'undefined' is not assignable to type 'StandardSchemaV1<unknown, unknown>'."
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
    TS2322 at \`{ ...names, schema: { IN_PLUGIN: true } }\`: Type '{ schema: { IN_PLUGIN: true; }; id: string; name: string; }' is not assignable to type '((false | "" | 0 | EnvPlugin<any>) & (false | "" | 0 | { schema: StandardSchemaDictionary; })) | { schema: StandardSchemaDictionary | (object & { ...; }); } | null | undefined'.
      Type '{ schema: { IN_PLUGIN: true; }; id: string; name: string; }' is not assignable to type 'EnvPlugin<any> & { schema: StandardSchemaDictionary; }'.
        Type '{ schema: { IN_PLUGIN: true; }; id: string; name: string; }' is not assignable to type '{ schema: StandardSchemaDictionary; }'.
          Types of property 'schema' are incompatible.
            Type '{ IN_PLUGIN: true; }' is not assignable to type 'StandardSchemaDictionary'.
              Property 'IN_PLUGIN' is incompatible with index signature.
                Type 'boolean' is not assignable to type 'StandardSchemaV1<unknown, unknown>'."
  `);
});

test("a variable on the wrong side of the prefix", () => {
  const found = errorsOf(`${prelude}import { z } from "zod";
    createEnv({ clientPrefix: "APP_", client: { THEME: z.string() }, runtimeEnv: {} });
    createEnv({ clientPrefix: "APP_", server: { APP_KEY: z.string() }, runtimeEnv: {} });
    createEnv({ client: { APP_URL: z.url() }, runtimeEnv: {} });
    createEnv({ clientPrefix: String("APP_"), server: { KEY: z.string() }, runtimeEnv: {} });`);
  expect(found.join("\n")).toMatchInlineSnapshot(`
    "TS2322 at \`THEME\`: Type 'ZodString' is not assignable to type 'ZodString & "A client variable must start with APP_"'.
      Type 'ZodString' is not assignable to type '"A client variable must start with APP_"'.
    TS2322 at \`APP_KEY\`: Type 'ZodString' is not assignable to type 'ZodString & "A server variable must not start with APP_"'.
      Type 'ZodString' is not assignable to type '"A server variable must not start with APP_"'.
    TS2322 at \`APP_URL\`: Type 'ZodURL' is not assignable to type 'ZodURL & "A client variable needs a clientPrefix"'.
      Type 'ZodURL' is not assignable to type '"A client variable needs a clientPrefix"'.
    TS2322 at \`clientPrefix\`: Type 'string' is not assignable to type '"Write the prefix as a literal, or add as const"'."
  `);
});

test("a runtimeEnvStrict that lacks a plugin's variable, or is not alone", () => {
  expect(
    errors(`
      createEnv({ plugins: [postgres({ pool: true })], runtimeEnvStrict: { DATABASE_URL: "" } });
      createEnv({ runtimeEnvStrict: {}, runtimeEnv: {} });
    `),
  ).toMatchInlineSnapshot(`
    "TS2741 at \`runtimeEnvStrict\`: Property 'POOL_SIZE' is missing in type '{ DATABASE_URL: string; }' but required in type '{ DATABASE_URL: RawValue; POOL_SIZE: RawValue; }'.
    TS2322 at \`runtimeEnv\`: Type '{}' is not assignable to type '"Give runtimeEnv or runtimeEnvStrict, not both"'."
  `);
});

test("an extend that holds no validators", () => {
  const found = errorsOf(`${prelude}${zodSchema}
    postgres({ extend: { PORT: 80 } });
    postgres({ extend: schema });`);
  for (const message of found) expect(message.length).toBeLessThan(400);
  expect(found.join("\n")).toMatchInlineSnapshot(`
    "TS2322 at \`PORT\`: Type 'number' is not assignable to type 'StandardSchemaV1<unknown, unknown>'.
    TS2322 at \`extend\`: Type 'ZodObject<{ DATABASE_URL: ZodURL; PORT: ZodDefault<ZodCoercedNumber<unknown>>; NODE_ENV: ZodEnum<{ development: "development"; production: "production"; }>; REDIS_URL: ZodOptional<...>; STRIPE_SECRET_KEY: ZodString; LOG_LEVEL: ZodDefault<...>; }, $strip>' is not assignable to type '(object & Refused<"Pass the schema's .shape, not the schema">) | undefined'."
  `);
});

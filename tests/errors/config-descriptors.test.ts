import { expect, test } from "vitest";
import { errorsOf } from "../../tools/compiler/in-process.js";

function errors(descriptors: string): string {
  return errorsOf(`
    import type { ValidateEnv } from "type-anatomy/config";
    declare const validateEnv: ValidateEnv;
    validateEnv({ ${descriptors} });
  `).join("\n");
}

test("a misspelt type or property", () => {
  expect(errors(`A: { type: "prot", default: 80 }, B: { defualt: "a" }`))
    .toMatchInlineSnapshot(`
      "TS2322 at \`type\`: Type '"prot"' is not assignable to type '"string" | "number" | "boolean" | "enum" | "port" | "url" | "email" | "regex" | "date" | "json" | undefined'.
      TS2322 at \`defualt\`: Type '"a"' is not assignable to type '"A descriptor has no such property"'."
    `);
});

test("a default of the wrong type", () => {
  expect(
    errors(
      `A: { type: "port", default: true }, B: { enum: ["a", "b"], default: "c" }`,
    ),
  ).toMatchInlineSnapshot(`
    "TS2322 at \`default\`: Type 'true' is not assignable to type 'string | number | undefined'.
    TS2322 at \`default\`: Type '"c"' is not assignable to type '"a" | "b" | undefined'."
  `);
});

test("a property of another kind", () => {
  expect(
    errors(
      `A: { type: "url", min: 1 }, B: { type: "port", pattern: /1/ }, C: { values: ["a"] }`,
    ),
  ).toMatchInlineSnapshot(`
    "TS2322 at \`min\`: Type 'number' is not assignable to type '"min is for numbers only"'.
    TS2322 at \`pattern\`: Type 'RegExp' is not assignable to type '"pattern is for text only"'.
    TS2322 at \`values\`: Type 'string[]' is not assignable to type '"values needs the type enum"'."
  `);
});

test("a validate that expects raw text", () => {
  expect(errors(`A: { type: "port", validate: (raw: string) => raw !== "" }`))
    .toMatchInlineSnapshot(`
    "TS2322 at \`validate\`: Type '(raw: string) => boolean' is not assignable to type '(value: number) => string | boolean | void'.
      Types of parameters 'raw' and 'value' are incompatible.
        Type 'number' is not assignable to type 'string'."
  `);
});

test("an empty enum, and a bare type", () => {
  expect(errors(`A: { enum: [] }, B: "port"`)).toMatchInlineSnapshot(`
    "TS2322 at \`enum\`: Type 'never[]' is not assignable to type '"An enum needs a member"'.
    TS2322 at \`B\`: Type '"port"' is not assignable to type '"A descriptor is an object, such as { type: 'port' }"'."
  `);
});

test("descriptors that were stored without as const", () => {
  const found = errorsOf(`
    import type { InferEnv, ValidateEnv } from "type-anatomy/config";
    declare const validateEnv: ValidateEnv;
    const descriptors = {
      DATABASE_URL: { type: "url", sensitive: true }, PORT: { type: "port", default: 3000 },
      LOG_LEVEL: { enum: ["debug", "info"] }, REDIS_URL: { type: "url", required: false },
      STRIPE_SECRET_KEY: { type: "string", description: "Key" }, DEBUG: { type: "boolean", default: false },
      ADMIN_EMAIL: { type: "email" }, RETRIES: { type: "number", min: 0 },
    };
    validateEnv(descriptors);
    type Env = InferEnv<typeof descriptors>;
  `);
  expect(found).toHaveLength(2);
  for (const message of found) {
    // The compiler's own text, without the place that `errorsOf` puts first.
    expect(message.replace(/^TS\d+ at `.*?`: /, "").length).toBeLessThan(400);
    expect(message).toContain("as const");
  }
  expect(found[0]).toMatchInlineSnapshot(
    `"TS2345 at \`descriptors\`: Argument of type '{ DATABASE_URL: { type: string; sensitive: boolean; }; PORT: { type: string; default: number; }; LOG_LEVEL: { enum: string[]; }; REDIS_URL: { type: string; required: boolean; }; STRIPE_SECRET_KEY: { type: string; description: string; }; DEBUG: { ...; }; ADMIN_EMAIL: { ...; }; RETRIES: { ...; }; }' is not assignable to parameter of type 'object & Refused<"Add \`as const\`">'."`,
  );
});

test("a descriptor that may be undefined", () => {
  expect(errors(`A: Math.random() > 0.5 ? { required: true } : undefined`))
    .toMatchInlineSnapshot(`
      "TS2322 at \`A\`: Type '{ required: true; } | undefined' is not assignable to type 'Refused<"To omit a key, write ...(on && { KEY: value })">'.
        Type 'undefined' is not assignable to type 'Refused<"To omit a key, write ...(on && { KEY: value })">'."
    `);
});

test("a member that does not suit the type", () => {
  expect(
    errors(
      `A: { type: "port", enum: ["80"] }, B: { type: "string", enum: [1] }, C: { enum: [1, 2], default: "3" }`,
    ),
  ).toMatchInlineSnapshot(`
    "TS2322 at \`"80"\`: Type 'string' is not assignable to type 'number'.
    TS2322 at \`1\`: Type 'number' is not assignable to type 'string'.
    TS2322 at \`default\`: Type '"3"' is not assignable to type '1 | 2 | "1" | "2" | undefined'."
  `);
});

function errorsOfCall(call: string): string {
  return errorsOf(`
    import type { ReadEnv, ValidateEnv } from "type-anatomy/config";
    declare const validateEnv: ValidateEnv, readEnv: ReadEnv;
    declare const env: Record<string, string | undefined>;
    ${call}
  `).join("\n");
}

test("options in place of a source", () => {
  const found = errorsOfCall(`validateEnv({ HOST: {} }, { env });`);
  expect(found).toContain("use ReadEnv");
  expect(found).toMatchInlineSnapshot(`
    "TS2322 at \`env\`: Type 'Record<string, string | undefined>' is not assignable to type '"Pass the variables themselves, or use ReadEnv" | (string & {}) | undefined'.
      Type 'Record<string, string | undefined>' is not assignable to type 'string & {}'.
        Type 'Record<string, string | undefined>' is not assignable to type 'string'."
  `);
});

test("a source in place of options", () => {
  const found = errorsOfCall(`readEnv({ HOST: {} }, env);`);
  expect(found).toContain("Pass the variables as { env }");
  expect(found).toMatchInlineSnapshot(`
    "TS2345 at \`env\`: Argument of type 'Record<string, string | undefined>' is not assignable to parameter of type '(ReadOptions<"strict"> & (Partial<{}> & Refused<"Pass the variables as { env }">)) | undefined'.
      Type 'Record<string, string | undefined>' is not assignable to type 'ReadOptions<"strict"> & Partial<{}> & { error: never; }'.
        Property 'error' is missing in type 'Record<string, string | undefined>' but required in type '{ error: never; }'."
  `);
});

test("an unknown mode", () => {
  expect(
    errorsOfCall(`readEnv({ HOST: {} }, { mode: "quiet" });`),
  ).toMatchInlineSnapshot(
    `"TS2322 at \`mode\`: Type '"quiet"' is not assignable to type '"strict" | "warn" | "silent" | undefined'."`,
  );
});

test("a mistake in a set that is only read names its variable", () => {
  const found = errorsOf(`
    import type { SensitiveKeys } from "type-anatomy/config";
    interface Declared { HOST: {}; LEVEL: { enum: ["a", "b"]; default: "c" } }
    type First = SensitiveKeys<Declared>;
    type Second = SensitiveKeys<{ HOST: {}; LEVEL: { type: "enum" } }>;
  `);
  expect(found.join("\n")).toMatchInlineSnapshot(`
    "TS2344 at \`Declared\`: Type 'Declared' does not satisfy the constraint 'Record<string, WideDescriptor> | (object & EachChecked<Declared>)'.
      Type 'Declared' is not assignable to type 'object & EachChecked<Declared>'.
        Type 'Declared' is not assignable to type 'EachChecked<Declared>'.
          Types of property 'LEVEL' are incompatible.
            Type '{ enum: ["a", "b"]; default: "c"; }' is not assignable to type 'NothingBut<AllowedSettings<{ enum: ["a", "b"]; default: "c"; }>, { enum: ["a", "b"]; default: "c"; }>'.
              Type '{ enum: ["a", "b"]; default: "c"; }' is not assignable to type 'Unset<SettingsFor<"a" | "b", "a" | "b">>'.
                Types of property 'default' are incompatible.
                  Type '"c"' is not assignable to type '"a" | "b" | undefined'.
    TS2344 at \`{ HOST: {}; LEVEL: { type: "enum" } }\`: Type '{ HOST: {}; LEVEL: { type: "enum"; }; }' does not satisfy the constraint 'Record<string, WideDescriptor> | (object & EachChecked<{ HOST: {}; LEVEL: { type: "enum"; }; }>)'.
      Type '{ HOST: {}; LEVEL: { type: "enum"; }; }' is not assignable to type 'object & EachChecked<{ HOST: {}; LEVEL: { type: "enum"; }; }>'.
        Type '{ HOST: {}; LEVEL: { type: "enum"; }; }' is not assignable to type 'EachChecked<{ HOST: {}; LEVEL: { type: "enum"; }; }>'.
          Types of property 'LEVEL' are incompatible.
            Type '{ type: "enum"; }' is not assignable to type 'NothingBut<AllowedSettings<{ type: "enum"; }>, { type: "enum"; }>'.
              Property 'values' is missing in type '{ type: "enum"; }' but required in type 'LongEnumKind<string | number>'."
  `);
});

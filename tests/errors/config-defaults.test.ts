import { expect, test } from "vitest";
import { errorsOf } from "../../tools/compiler/in-process.js";

function errors(source: string): string {
  return errorsOf(`
    import type { StandardSchemaV1 } from "type-anatomy";
    import type { DiscriminatedDefaults } from "type-anatomy/config";
    type Values<Port> = { NODE_ENV: "development" | "production"; PORT: Port };
    type Schema = StandardSchemaV1<Values<string>, Values<number>>;
    ${source}
  `).join("\n");
}

function errorsIn(defaults: string): string {
  return errors(`const defaults: DiscriminatedDefaults<Schema> = ${defaults};`);
}

test("an unknown mode", () => {
  expect(errorsIn(`{ prodution: {} }`)).toMatchInlineSnapshot(
    `"TS2561 at \`prodution\`: Object literal may only specify known properties, but 'prodution' does not exist in type '{ development?: { PORT?: string | undefined; } | undefined; production?: { PORT?: string | undefined; } | undefined; }'. Did you mean to write 'production'?"`,
  );
});

test("an unknown variable", () => {
  expect(errorsIn(`{ production: { HOST: "a" } }`)).toMatchInlineSnapshot(
    `"TS2353 at \`HOST\`: Object literal may only specify known properties, and 'HOST' does not exist in type '{ PORT?: string | undefined; }'."`,
  );
});

test("a default in its output type", () => {
  expect(errorsIn(`{ production: { PORT: 80 } }`)).toMatchInlineSnapshot(
    `"TS2322 at \`PORT\`: Type 'number' is not assignable to type 'string'."`,
  );
});

test("an unknown discriminator", () => {
  expect(errors(`type Defaults = DiscriminatedDefaults<Schema, "STAGE">;`))
    .toMatchInlineSnapshot(`
    "TS2344 at \`Schema\`: Type 'Schema' does not satisfy the constraint 'StandardSchemaV1<unknown, { STAGE?: string | number | null | undefined; }>'.
      Type 'Values<number>' has no properties in common with type '{ STAGE?: string | number | null | undefined; }'."
  `);
});

import { expect, test } from "vitest";
import { instantiationsOf } from "../../tools/compiler/in-process.js";

const times = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

function costOf(source: string): number {
  return instantiationsOf(`
    import type * as Fields from "type-anatomy/fields";
    import type { Equal, Expect } from "./exercises/assert.js";
    declare const f: Fields.FieldBuilders;
    declare const entity: Fields.DefineEntity;
    ${source}
  `);
}

/** Each field has a type of its own, so that no result is cached. */
function views(fields: number): number {
  const keys = (mark: string): string =>
    times(fields, (i) => `f${i}${mark}: ${i};`);
  return costOf(`
    const wide = entity("wide", {
      ${times(fields, (i) => `f${i}: f.jsonTyped<${i}>().default(${i}).ownerWritable(),`)}
    }).timestamps(false);
    type Checks = [
      Expect<Equal<Fields.InferRecord<typeof wide>, { id: string; ${keys("")} }>>,
      Expect<Equal<Fields.ReadableBy<typeof wide, "admin">, { id: string; ${keys("")} }>>,
      Expect<Equal<Fields.CreateInput<typeof wide>, { ${keys("?")} }>>,
      Expect<Equal<Fields.WritableBy<typeof wide, "owner">, { ${keys("?")} }>>,
    ];
  `);
}

function search(entities: number): number {
  return costOf(`
    const entities = [
      ${times(entities, (i) => `entity("e${i}", { t${i}: f.text.searchable().embedding(), n: f.int }),`)}
    ] as const;
    type Options = Fields.SearchOptions<typeof entities>;
    type Result = Fields.SearchResult<typeof entities>;
    type Checks = [
      Expect<Equal<NonNullable<Options["entities"]>[number], ${times(entities, (i) => `| "e${i}"`)}>>,
      Expect<Equal<Result["metadata"]["field"], ${times(entities, (i) => `| "t${i}"`)}>>,
    ];
  `);
}

function chain(rounds: number): number {
  return costOf(`
    const field = f.text${times(rounds, () => ".optional().trim().adminOnly().searchable().readOnly()")};
    type Check = Expect<Equal<typeof field,
      Fields.Field<"text", string | null, "optional" | "searchable", "admin", "none">>>;
  `);
}

test("the four views of an entity are linear in its fields", () => {
  const [at10, at30, at100] = [views(10), views(30), views(100)];
  expect(at10).toBeLessThanOrEqual(10_600);
  expect((at100 - at30) / 70).toBeLessThanOrEqual((at30 - at10) / 20);
});

test("search is linear in the entities", () => {
  const [at10, at20, at40] = [search(10), search(20), search(40)];
  expect(at10).toBeLessThanOrEqual(7900);
  expect((at40 - at20) / 20).toBeLessThanOrEqual((at20 - at10) / 10);
});

test("a chain costs nothing more once its states repeat", () => {
  const [at15, at100] = [chain(3), chain(20)];
  expect(at100).toBe(at15);
});

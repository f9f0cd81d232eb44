import { expect, test } from "vitest";
import { instantiationsOf } from "../../tools/compiler/in-process.js";

const times = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

function costOf(schema: string, values: string): number {
  return instantiationsOf(`
    import type { ConfigBuilders, DefineConfig } from "type-anatomy/config";
    import type { Equal, Expect } from "./exercises/assert.js";
    declare const t: ConfigBuilders;
    declare const defineConfig: DefineConfig;
    const values = defineConfig({ sources: { file: {} }, schema: { ${schema} } }).toObject();
    type Check = Expect<Equal<typeof values, { ${values} }>>;
  `);
}

/** Each round of six calls has a new type, so that no result is cached. */
function chain(calls: number): number {
  const rounds = calls / 6;
  const round = (index: number): string =>
    `.transform(() => ${index} as const).validate((value) => value >= 0)
     .sensitive().from("file").default(${index}).required()`;
  return costOf(
    `LAST: t.array()${times(rounds, round)}`,
    `LAST: ${rounds - 1}`,
  );
}

/** Each variable has a type of its own, for the same reason. */
function schema(variables: number): number {
  return costOf(
    times(
      variables,
      (i) => `V${i}: t.enum(["a${i}", "b"]).from("file").default("b"),`,
    ),
    times(variables, (i) => `V${i}: "a${i}" | "b";`),
  );
}

test("each call of a chain costs the same, up to 30 and beyond", () => {
  const [at6, at18, at30, at120] = [chain(6), chain(18), chain(30), chain(120)];
  const perCall = (at18 - at6) / 12;
  expect(at30).toBeLessThanOrEqual(760);
  expect((at30 - at18) / 12).toBeLessThanOrEqual(perCall);
  expect((at120 - at30) / 90).toBeLessThanOrEqual(perCall);
});

test("each variable of a schema costs the same, up to 300", () => {
  const [at10, at30, at300] = [schema(10), schema(30), schema(300)];
  expect(at300).toBeLessThanOrEqual(32_500);
  expect((at300 - at30) / 270).toBeLessThanOrEqual((at30 - at10) / 20);
});

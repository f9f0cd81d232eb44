import { expect, test } from "vitest";
import { errorsOf } from "../../tools/compiler/in-process.js";
import { copyOf, extract } from "../../tools/extract/extract.js";
import { fixture, lines } from "./fixture.js";

const header = "// Copied from kit 1.2.3. Licence: MIT-0.";

/** The errors of a copy that is followed by exact assertions about it. */
function errorsWith(copy: string, expected: Record<string, string>) {
  const checks = Object.entries(expected).map(
    ([actual, type]) => `expectTypeOf<${actual}>().toEqualTypeOf<${type}>();`,
  );
  return errorsOf(
    lines(copy, `import { expectTypeOf } from "expect-type";`, ...checks),
  );
}

test("takes just what is needed, once, with its comments", () => {
  const project = fixture({
    "types/index.d.ts": `export * from "./pair.js"; export * from "./list.js";`,
    "types/shared.d.ts": lines(
      "// About this file.",
      "",
      "/** Boxes. */",
      "// eslint-disable-next-line some/rule",
      "export type Box<Value> = { value: Value }; // At the end.",
      "export type Unused = 0;",
    ),
    "types/pair.d.ts": lines(
      `import type { Box, Unused } from "./shared.js";`,
      "/**",
      " * Two, see {@link Unused}.",
      " * @example",
      " * Pair<1>",
      " */",
      "export type Pair<Value> = [Box<Value>, Box<Value>];",
    ),
    "types/list.d.ts": lines(
      `import type { Box } from "./shared.js";`,
      "export interface List { Unused: Box<1>; next?: List }",
    ),
  });
  expect(extract(["Pair", "List", "Pair"], project)).toBe(
    lines(
      header,
      "",
      "/** Boxes. */",
      "type Box<Value> = { value: Value }; // At the end.",
      "",
      "/**",
      " * Two, see {@link Unused}.",
      " * @example",
      " * Pair<1>",
      " */",
      "export type Pair<Value> = [Box<Value>, Box<Value>];",
      "",
      "export interface List { Unused: Box<1>; next?: List }",
    ),
  );
});

test("a public type that comes along stays exported", () => {
  const project = fixture({
    "types/index.d.ts": `export interface A { a: 1 }\nexport type B = A[];\nexport type C = 1;`,
  });
  expect(extract(["B"], project)).toBe(
    lines(
      header,
      "",
      "export interface A { a: 1 }",
      "",
      "export type B = A[];",
    ),
  );
});

test("helpers of one name are told apart, and the public name wins", () => {
  const project = fixture({
    "types/index.d.ts": `export * from "./a.js"; export * from "./b.js"; export type Step = "public";`,
    "types/a.d.ts": `type Step = "a"; type AStep = "taken"; export type A = [Step, AStep]; export {};`,
    "types/b.d.ts": `type Step = "b"; export type B = { Step: Step }; export {};`,
  });
  const copy = extract(["A", "B", "Step"], project);
  expect(copy).toContain(`type Step2 = "a";`);
  expect(copy).toContain(`type BStep = "b";`);
  expect(
    errorsWith(copy, {
      A: `["a", "taken"]`,
      B: `{ Step: "b" }`,
      Step: `"public"`,
    }),
  ).toEqual([]);
});

test("a helper does not hide a global that another file uses", () => {
  const project = fixture({
    "types/index.d.ts": `export * from "./a.js"; export * from "./b.js";`,
    "types/a.d.ts": `type Partial<T> = [T]; export type A = Partial<1>; export {};`,
    "types/b.d.ts": `export type B = Partial<{ b: 1 }>;`,
  });
  expect(
    errorsWith(extract(["A", "B"], project), { A: "[1]", B: "{ b?: 1 }" }),
  ).toEqual([]);
});

test("an import alias is dissolved, unless a type parameter would capture the name", () => {
  const project = fixture({
    "types/index.d.ts": `export * from "./a.js"; export type { Item } from "./b.js";`,
    "types/a.d.ts": lines(
      `import type { Item as Thing, Key as Name, Plain as Other } from "./b.js";`,
      "export type A<Item> = [Item, Thing, Other, { [Key in 'k']: Name }];",
    ),
    "types/b.d.ts": `export type Item = 1; export type Key = 2; export type Plain = 3;`,
  });
  const copy = extract(["A"], project);
  expect(copy).toContain("[Item, Thing, Plain, { [Key in 'k']: Name }]");
  expect(copy).toContain("export type { Thing as Item };");
  expect(errorsWith(copy, { "A<0>": "[0, 1, 3, { k: 2 }]" })).toEqual([]);
});

test("a new name is not one that a type parameter has", () => {
  const project = fixture({
    "types/index.d.ts": `export * from "./a.js"; export type Step = 0;`,
    "types/a.d.ts": `type Step = 1; export type A<T> = T extends [infer AStep] ? [AStep, Step] : never; export {};`,
  });
  expect(
    errorsWith(extract(["A", "Step"], project), { "A<[2]>": "[2, 1]" }),
  ).toEqual([]);
});

test("brands are declared, and those of one name stay distinct", () => {
  const project = fixture({
    "types/index.d.ts": `export type { A } from "./a.js"; export type { B } from "./b.js";`,
    "types/brand.d.ts": `export const brand: unique symbol;`,
    "types/a.d.ts": `import type { brand } from "./brand.js"; export interface A { readonly [brand]: 1 }`,
    "types/b.d.ts": `declare const brand: unique symbol; export type B = { [Key in typeof brand]: 1 }; export {};`,
  });
  const copy = extract(["A", "B"], project);
  expect(copy).toContain("\ndeclare const brand: unique symbol;");
  expect(copy).toContain("\ndeclare const bBrand: unique symbol;");
  expect(errorsWith(copy, { "keyof A & keyof B": "never" })).toEqual([]);
});

test("merged declarations, classes and enums come whole", () => {
  const project = fixture({
    "types/index.d.ts": `export type { A } from "./a.js";`,
    "types/a.d.ts": lines(
      "export class Hidden { private secret; }",
      "export enum Level { Low = 1 }",
      "export interface A { hidden: Hidden }",
      "export interface A { level: A.Inner }",
      "export namespace A { type Inner = `${Level.Low}`; }",
    ),
  });
  expect(
    errorsWith(extract(["A"], project), {
      "keyof A": `"hidden" | "level"`,
      "A.Inner": `"1"`,
    }),
  ).toEqual([]);
});

test("namespace imports, import types, re-exports and cycles are inlined", () => {
  const project = fixture({
    "types/index.d.ts": `export type { Inner as A } from "./a.js";`,
    "types/a.d.ts": lines(
      `import type * as via from "./via.js";`,
      `export type Inner = [via.Renamed<1>, import("./b.js").Wrap<Local>, via.Back["size"]];`,
      "type Local = 2;",
    ),
    "types/via.d.ts": `export type { Wrap as Renamed, Back } from "./b.js";`,
    "types/b.d.ts": lines(
      `import type { Inner } from "./a.js";`,
      "export type Wrap<T> = [T];",
      "export interface Back { size: 3; owner: Inner }",
    ),
  });
  const copy = extract(["A"], project);
  expect(copy).toContain(
    `export type A = [Wrap<1>, Wrap<Local>, Back["size"]];`,
  );
  expect(errorsWith(copy, { A: "[[1], [2], 3]" })).toEqual([]);
});

test("the import of a package is kept, once, and announced", () => {
  const project = fixture({
    "types/index.d.ts": `export * from "./a.js"; export * from "./spec.js"; export type Free = 1;`,
    "types/spec.d.ts": `/** The spec. */\nexport type { Spec } from "spec";`,
    "types/a.d.ts": lines(
      `import type { Spec } from "./spec.js";`,
      `import type { Spec as Direct } from "spec";`,
      "export type A<S extends Spec> = Direct.InputOf<S>;",
    ),
  });
  const top = [
    header,
    "",
    "// This file needs spec to be installed.",
    `import type { Spec } from "spec";`,
    "",
  ];
  expect(copyOf(["A"], project)).toEqual({
    text: lines(...top, "export type A<S extends Spec> = Spec.InputOf<S>;"),
    packages: ["spec"],
    exports: ["A"],
  });
  expect(extract(["Spec"], project)).toBe(
    lines(...top, "/** The spec. */", "export type { Spec };"),
  );
  expect(copyOf(["Free"], project).packages).toEqual([]);
});

test("bad input names its cause", () => {
  const project = fixture({
    "types/index.d.ts": `import type { Gone } from "./gone.js";\nexport type Broken = Gone;\nexport type Whole = 1;`,
  });
  expect(() => extract([], project)).toThrow("Name at least one export");
  expect(() => extract(["Hole"], project)).toThrow(
    `kit has no export "Hole". Did you mean Whole?`,
  );
  expect(() => extract(["Broken"], project)).toThrow(
    `types/index.d.ts:1: "Gone" leads to no declaration.`,
  );
});

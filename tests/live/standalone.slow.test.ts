import lzString from "lz-string";
import ts from "typescript";
import { expect, test } from "vitest";
import { withoutExamples } from "../../tools/declarations/doc-comment.js";
import { readExports } from "../../tools/declarations/exports.js";
import { extract } from "../../tools/extract/extract.js";
import { parse } from "../../tools/compiler/syntax.js";
import { check, serviceFor } from "./service.js";

const standalone = (code: string): string => serviceFor(code).standalone(code);

/**
 * A copy's statements in order, with their comments. The playground's copy has
 * no examples, and exports nothing: the reader's code stands in that place.
 */
const statementsOf = (text: string): string[] =>
  parse(text)
    .statements.filter((statement) => !ts.isExportDeclaration(statement))
    .map((statement) =>
      statement
        .getFullText()
        .replace(/^\/\/ This file needs .*\n/m, "")
        .replace(/^export /m, "")
        .replace(/^( *)\/\*\*[^]*?\*\//gm, (comment, indent: string) =>
          withoutExamples(comment.trim(), indent),
        )
        .trim(),
    );

test("every export's copy is the extractor's", () => {
  for (const { name, entry } of readExports()) {
    const copy = standalone(`import type { ${name} } from "${entry}";`);
    expect
      .soft(statementsOf(copy), name)
      .toEqual(statementsOf(extract([name])));
  }
});

test("all exports at once compile without the package", () => {
  const copy = standalone(
    readExports()
      .map(({ name, entry }) => `import type { ${name} } from "${entry}";`)
      .join("\n"),
  );
  expect(copy).not.toContain('from "type-anatomy');
  expect(check(copy).diagnostics).toEqual([]);
});

const result =
  'const keys: ["a", "b"] = null! as Keys;\n//    ^?\n[] satisfies Keys;';

test.each([
  [
    "several names",
    `import type { KeysOfTypes, UnionToArray } from "type-anatomy";
type Keys = UnionToArray<KeysOfTypes<[{ b: 1 }, { a: 1 }]>[number]>;`,
  ],
  [
    "aliases, one of them a name in the copy",
    `import { type UnionToArray as Union, type UnionToArray as Sorted } from "type-anatomy";
type UnionToArray = "b" | "a";
type Keys = Union<Sorted<UnionToArray>[number]>;`,
  ],
  [
    "a namespace",
    `import type * as Anatomy from "type-anatomy";
type Keys = Anatomy.UnionToArray<"b" | "a">;`,
  ],
  [
    "an import type",
    'type Keys = import("type-anatomy").UnionToArray<"b" | "a">;',
  ],
  [
    "re-exports",
    `import type { UnionToArray } from "type-anatomy";
export type { UnionToArray };
export type { Model as M, KeysOfTypes } from "type-anatomy";
type Keys = UnionToArray<"b" | "a">;`,
  ],
  [
    "a helper's name, and globals' names, declared again",
    `import type { UnionToArray } from "type-anatomy";
type Peel = 1; type Exclude = 1; type Extract = 1;
type Keys = UnionToArray<"b" | "a">;`,
  ],
  [
    "an alias that is a helper's name, and one that is a global's",
    `import type { UnionToArray as Peel, KeysOfTypes as Exclude } from "type-anatomy";
type Keys = Peel<Exclude<[{ b: 1 }, { a: 1 }]>[number]>;`,
  ],
  [
    "the specification's own import beside ours",
    `import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { InferDictionary, UnionToArray } from "type-anatomy";
type Keys = UnionToArray<keyof InferDictionary<Record<"b" | "a", StandardSchemaV1>>>;`,
  ],
])("%s: the copy means what the import meant", (_, code) => {
  const copy = standalone(`${code}\n${result}`);
  expect(copy).not.toMatch(/"type-anatomy/);
  // The one error shows that Keys is a real tuple, and not `any`.
  const { diagnostics, results } = check(copy);
  expect(diagnostics.map(({ code }) => code)).toEqual([1360]);
  expect(results[0]?.text).toBe('const keys: ["a", "b"]');
});

test("code with mistakes is copied as it stands", () => {
  const copy = standalone(`import type { Model, Modle } from "type-anatomy";
import type { Gone } from "type-anatomy/gone";
type Broken = [Model, Modle, Gone`);
  expect(copy).toMatch(
    /^type Broken = \[Model, Modle, Gone\n\n\/\/ Copied from/,
  );
});

test("a helper makes way for the reader's name", () => {
  const copy = standalone(`import type { UnionToArray } from "type-anatomy";
type Peel = 1;`);
  expect(copy.match(/^type \w*Peel\d?\b/gm)).toEqual([
    "type Peel",
    "type Peel2",
  ]);
});

test("the address holds that file", () => {
  const code = 'import type { KeysOfTypes } from "type-anatomy";';
  const url = new URL(serviceFor(code).typescriptPlaygroundUrl(code));
  expect(url.origin + url.pathname).toBe(
    "https://www.typescriptlang.org/play/",
  );
  expect(
    lzString.decompressFromEncodedURIComponent(url.hash.replace("#code/", "")),
  ).toBe(standalone(code));
});

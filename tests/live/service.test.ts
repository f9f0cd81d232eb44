import { expect, test } from "vitest";
import { packsFor } from "../../.vitepress/live/packs.js";
import { readExports } from "../../tools/declarations/exports.js";
import {
  assert,
  cases,
  checks,
  solution,
  starter,
} from "../exercises/fixture.js";
import { check, serviceFor } from "./service.js";

const codesOf = (code: string) =>
  check(code).diagnostics.map(({ code }) => code);
const resultsOf = (code: string) => check(code).results.map(({ text }) => text);

test("every export can be imported from its entry, and nothing else can", () => {
  const imports = readExports().map(
    ({ name, entry }) => `import type { ${name} } from "${entry}";`,
  );
  expect(check(imports.join("\n")).diagnostics).toEqual([]);
  expect(codesOf('import type { Missing } from "type-anatomy";')).toEqual([
    2305,
  ]);
  expect(codesOf('import type { Flatten } from "elsewhere";')).toEqual([2307]);
});

test("a result is never cut short", () => {
  const keys = Array.from({ length: 2000 }, (_, n) => `"key${n}"`).join(", ");
  expect(resultsOf(`type Long = [${keys}];\n//   ^?`)).toEqual([
    `type Long = [${keys}]`,
  ]);
});

test("each caret finds the nearest line of code above it", () => {
  const code =
    "let a = 1, b = '';\n//  ^?\n//         ^?\n//                    ^?";
  expect(resultsOf(code)).toEqual([
    "let a: number",
    "let b: string",
    undefined,
  ]);
});

test("a comment sets a compiler option, for that text alone", () => {
  const code = "const a: { b?: 1 } = { b: undefined };";
  expect(codesOf(`// @exactOptionalPropertyTypes\n${code}`)).toEqual([2375]);
  expect(codesOf(`// @errors: 2375\n// @todo later\n${code}`)).toEqual([]);
  expect(codesOf("[1].toSorted();")).toEqual([2550]);
  expect(codesOf("// @lib: esnext, dom\n[document].toSorted();")).toEqual([]);
});

test.each(["// @lib: esnext", "  //@LIB : esnext "])(
  "%j fetches the later libraries",
  (flag) => {
    expect(packsFor(flag)).toEqual(["core", "libs"]);
  },
);

test("a library that the site does not serve is named on the flag's line", () => {
  expect(check("\n// @lib: esnext, webworker").diagnostics).toMatchObject([
    {
      line: 2,
      message: expect.stringContaining("lib.webworker.d.ts") as string,
    },
  ]);
});

test("a library is fetched only for code that imports it", () => {
  expect(packsFor('// zod, "valibot"\nimport "zodiac";')).toEqual(["core"]);
  expect(packsFor("import * as z from 'zod/mini';")).toEqual(["core", "zod"]);
  expect(packsFor('type T = import("arktype").Type;')).toEqual([
    "core",
    "arktype",
  ]);
});

test("a pack holds the files behind a library's namespaces too", () => {
  const code = `import { z } from "zod";
const parsed = [z.coerce.number().parse(""), z.iso.date().parse("")] as const;
//    ^?`;
  expect(resultsOf(code)).toEqual(["const parsed: readonly [number, string]"]);
});

test("expect-type's assertions hold and fail as in a test", () => {
  const code = (type: string) =>
    `import { expectTypeOf } from "expect-type";\nexpectTypeOf<1>().toEqualTypeOf<${type}>();`;
  expect(codesOf(code("1"))).toEqual([]);
  expect(codesOf(code("2"))).toEqual([2344]);
});

test("an exercise is judged in the worker's files, which the next text cannot see", () => {
  const service = serviceFor("");
  const exercise = { assert, cases, checks };
  expect(service.check({ code: starter, exercise }).verdict?.passed).toBe(
    false,
  );
  expect(service.check({ code: solution, exercise }).verdict?.passed).toBe(
    true,
  );
  expect(codesOf('import type { Equal } from "./assert.js";')).toEqual([2307]);
});

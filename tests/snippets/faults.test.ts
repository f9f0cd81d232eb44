import { describe, expect, test } from "vitest";
import { checkBlock, checkExample } from "../../tools/snippets/check.js";

describe.each([
  { kind: "an example", check: checkExample },
  { kind: "a block of the site", check: checkBlock },
])("$kind", ({ check }) => {
  /** The faults of a snippet whose first line is line 11 of its file. */
  const faultsOf = (...lines: string[]) =>
    check({
      code: lines.join("\n"),
      info: "ts twoslash",
      line: 10,
    }).diagnostics.map(({ line, message }) => `${line}: ${message}`);

  test("passes with a declared error and stated results", () => {
    expect(
      faultsOf(
        "// @errors: 2322",
        'import type { UnionToIntersection } from "type-anatomy";',
        "// ---cut---",
        "type Both = UnionToIntersection<{ a: 1 } | { b: 2 }>;",
        "//   ^? type Both = { a: 1 }",
        "//        & { b: 2; }",
        'const count: number = "one";',
        "//    ^?",
        "function size(this: Date) { return this; }",
        "//                                 ^? this: Date",
      ),
    ).toEqual([]);
  });

  test("fails on an undeclared error, also in hidden code", () => {
    expect(
      faultsOf(
        "// @exactOptionalPropertyTypes: true",
        "type Hidden = Missing;",
        "// ---cut---",
        "type One = 1;",
        "//   ^? type One = 1",
        'const count: number = "one";',
      ),
    ).toEqual([
      "12: Undeclared error TS2304: Cannot find name 'Missing'.",
      "16: Undeclared error TS2322: Type 'string' is not assignable to type 'number'.",
    ]);
  });

  test("fails on a declared error that does not occur", () => {
    expect(
      faultsOf("// @errors: 2322 2345", 'const count: number = "one";'),
    ).toEqual(["11: Error TS2345 is declared, but does not occur."]);
  });

  test("fails on a stated result that differs, if only inside a string", () => {
    expect(faultsOf('type Name = "a b";', '//   ^? type Name = "ab"')).toEqual([
      `12: The stated result differs from the compiler's.\nstated:   type Name = "ab"\ncompiler: type Name = "a b"`,
    ]);
  });

  test("compares a long result to its end", () => {
    const keys = Array.from({ length: 300 }, (_, index) => `"key${index}"`);
    const stating = (stated: string[]) =>
      faultsOf(
        `type Keys = [${keys.join()}];`,
        `//   ^? type Keys = [${stated.join()}]`,
      );
    expect(stating(keys)).toEqual([]);
    expect(stating(keys.with(290, '"other"'))).toEqual([
      expect.stringMatching(/^12: The stated result differs/),
    ]);
  });

  test.each([
    ["white space", "type One = 1;", "//  ^?"],
    ["the end of the line", "type One = 1;", "//                  ^?"],
    ["a word in a string", 'type One = "word";', "//           ^?"],
  ])("fails on a query that points at %s", (_, ...lines) => {
    expect(faultsOf(...lines, "type Another = 'a longer line';")).toEqual([
      expect.stringMatching(/^12: This \^\? points at nothing/),
    ]);
  });

  test.each([
    ["// @noErrors", /^11: @noErrors is not allowed/],
    ["// @ts-nocheck", /^11: @ts-nocheck is not allowed/],
    ["// @errors 2322", /^11: Declare errors as/],
    ["// @eror: 2322", /^11: Unknown flag @eror. Did you mean errors/],
    ["// @lib: esnxt", /^11: @lib does not take "esnxt". Did you mean esnext/],
    ["// ---cut-start---", /^11: .*unclosed cut-start/],
    ["// @source: types/nowhere.d.ts", /^11: Cannot include "types\/nowhere/],
  ])("refuses %s", (line, message) => {
    expect(faultsOf(line, "type One = 1;")).toEqual([
      expect.stringMatching(message),
    ]);
  });

  test("obeys a flag that has a space after it", () => {
    const code = "const a: { b?: 1 } = { b: undefined };";
    expect(faultsOf("// @exactOptionalPropertyTypes ", code)).toEqual([
      expect.stringMatching(/^12: Undeclared error TS2375/),
    ]);
  });

  test("fails on a query in code that is cut", () => {
    expect(faultsOf("type One = 1;", "//   ^?", "// ---cut---")).toEqual([
      expect.stringMatching(/^12: This \^\? points at nothing/),
    ]);
  });

  test("counts written lines after an included declaration", () => {
    expect(
      faultsOf(
        "// @source: types/union/union-to-array.d.ts UnionToArray",
        "// @source: types/union/array-to-intersection.d.ts",
        'type Keys = UnionToArray<"b" | "a">;',
        '//   ^? type Keys = ["a", "b"]',
        "type Wrong = Missing;",
      ),
    ).toEqual(["15: Undeclared error TS2304: Cannot find name 'Missing'."]);
  });
});

test.each(["ts", "typescript", "tsx", "ts{1}"])(
  "a block of the site that opens with %s alone fails",
  (info) => {
    expect(
      checkBlock({ code: "type One = 1;", info, line: 7 }).diagnostics,
    ).toEqual([
      {
        line: 7,
        message: expect.stringContaining('"ts twoslash"') as string,
      },
    ]);
  },
);

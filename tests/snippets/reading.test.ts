import { expect, test } from "vitest";
import {
  snippetsOfDocComments,
  snippetsOfMarkdown,
} from "../../tools/snippets/find.js";
import { prepareSnippet } from "../../tools/snippets/prepare.js";

test("finds TypeScript blocks in lists and quotations, and not inside other blocks", () => {
  const page = [
    "````md",
    "```ts",
    "quoted",
    "```",
    "````",
    "1. A step:",
    "   ```ts twoslash",
    "   listed",
    "     indented",
    "   ```",
    "> ~~~typescript",
    "> cited",
    "> ~~~",
    "```tsv",
    "table",
    "```",
  ];
  expect(snippetsOfMarkdown(page.join("\r\n"))).toEqual([
    { code: "listed\n  indented", info: "ts twoslash", line: 7 },
    { code: "cited", info: "typescript", line: 11 },
  ]);
});

test("finds the examples of doc comments, with their lines", () => {
  const source = [
    'type Glob = "/**";',
    "interface Box {",
    "  /**",
    "   * @example",
    "   * ```ts",
    "   * type One = 1;",
    "   *",
    "   * //   ^?",
    "   * ```",
    "   */",
    "}",
  ];
  expect(snippetsOfDocComments(source.join("\n"))).toEqual([
    { code: "type One = 1;\n\n//   ^?", info: "ts", line: 5 },
  ]);
});

test("preparing strips stated results, and keeps notation and other comments", () => {
  const written = [
    "type Box = { a: 1 };",
    "//   ^? type Box = {",
    "//        a: 1;",
    "//      }",
    "// ---cut---",
    "// A comment.",
  ];
  expect(prepareSnippet(written.join("\n"))).toBe(
    "type Box = { a: 1 };\n//   ^?\n// ---cut---\n// A comment.",
  );
});

test("preparing shows an included declaration and hides what it needs", () => {
  const [hidden, shown] = prepareSnippet(
    "// @source: types/union/union-to-array.d.ts UnionToArray",
  ).split("// ---cut-end---\n");
  expect(hidden).toMatch(/^\/\/ ---cut-start---\n[^]*^type \w+</m);
  expect(shown?.match(/^(?:export )?type \w+/gm)).toEqual([
    "export type UnionToArray",
  ]);
});

test("--bare shows the same declarations without their comments", () => {
  const shownBy = (flag: string): string =>
    prepareSnippet(
      `// @source: ${flag} types/union/union-to-array.d.ts UnionToArray`,
    ).replace(/^[^]*---cut-end---\n/, "");
  const isCode = (line: string): boolean => !/^\s*(?:\/[/*]|\*)/.test(line);
  const lines = shownBy("").split("\n");
  expect(lines.every(isCode)).toBe(false);
  expect(shownBy("--bare").split("\n")).toEqual(lines.filter(isCode));
});

import { expect, test } from "vitest";
import { editableSnippet } from "../../.vitepress/live/build/snippet.js";
import { pathFrom } from "../../tools/declarations/project.js";
import { fromRoot, root } from "../../tools/paths.js";
import { checkBlock, snippetsOf } from "../../tools/snippets/check.js";
import { filesOf } from "../../tools/snippets/files.js";
import { check } from "./service.js";

test("the editor holds the whole snippet, with what is cut marked", () => {
  const { code, hidden } = editableSnippet(`// @errors: 2322
type A = 1;
// ---cut---
const a: A = 2;
//    ^? const a: 1
// ---cut-start---
type B = 2;
type C = 3;
// ---cut-end---
type D = B | C;
`);
  expect(code).toBe(
    "type A = 1;\nconst a: A = 2;\n//    ^?\ntype B = 2;\ntype C = 3;\ntype D = B | C;",
  );
  expect(hidden.map(({ from, to }) => code.slice(from, to))).toEqual([
    "type A = 1;",
    "type B = 2;\ntype C = 3;",
  ]);
});

// The reference is generated, and its examples are those of the doc comments.
const pages = filesOf(fromRoot("docs"))
  .map((file) => pathFrom(root, file))
  .filter((page) => !page.startsWith("docs/reference/"));

/** A message may name a file, and the worker's files are in another folder. */
const unrooted = (text: string): string =>
  text.replace(
    /"\/[^"]*?\/(?=types\/|node_modules\/)|"\/(?=node_modules\/)/g,
    '"',
  );

test.each(pages)("%s gives the same errors and results when edited", (page) => {
  const onPage = [];
  const inEditor = [];
  for (const snippet of snippetsOf(fromRoot(page))) {
    const { compiled, faults } = checkBlock(snippet);
    if (!compiled) throw new Error(faults[0]?.message);
    const { problems, results } = check(editableSnippet(snippet.code).code);
    const describe = (error: { code?: number; message: string }): string =>
      unrooted(`TS${error.code ?? ""}: ${error.message}`);
    onPage.push({
      line: snippet.line,
      errors: compiled.errors.map(describe).sort(),
      results: [...compiled.results.values()],
    });
    inEditor.push({
      line: snippet.line,
      errors: problems.map(describe).sort(),
      results: results.map(({ text }) => text),
    });
  }
  expect(inEditor).toEqual(onPage);
});

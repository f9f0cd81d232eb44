import path from "node:path";
import { expect, test } from "vitest";
import { fromRoot, root } from "../../tools/paths.js";
import { diagnosticsOf, snippetsOf } from "../../tools/snippets/check.js";
import { describeDiagnostic } from "../../tools/compiler/diagnostic.js";
import { filesOf } from "../../tools/snippets/files.js";

const files = [fromRoot("README.md"), ...filesOf(fromRoot("types"))]
  .map((file) => ({ file, snippets: snippetsOf(file) }))
  .filter(({ snippets }) => snippets.length > 0)
  .map((found) => ({ ...found, name: path.relative(root, found.file) }));

test("examples are found in the README and in doc comments", () => {
  expect(files.map(({ file }) => file)).toEqual(
    expect.arrayContaining([
      fromRoot("README.md"),
      fromRoot("types/union/union-to-array.d.ts"),
    ]),
  );
});

test.each(files)("the examples of $name hold", ({ file, name, snippets }) => {
  const faults = snippets.flatMap((snippet) => diagnosticsOf(file, snippet));
  expect(faults.map((fault) => describeDiagnostic(name, fault))).toEqual([]);
});

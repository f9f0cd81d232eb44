import ts from "typescript";
import { expect, test } from "vitest";
import { packMakers } from "../../.vitepress/live/build/packs.js";
import { libraries } from "../../.vitepress/live/packs.js";
import { Workspace } from "../../.vitepress/live/worker/workspace.js";
import { readEntries } from "../../tools/declarations/exports.js";
import { snippetOptions } from "../../tools/snippets/options.js";

// A missing file is no error in a declaration: its types silently become `any`.
test("every import within the packs resolves", () => {
  const workspace = new Workspace();
  for (const name of ["core", ...libraries] as const) {
    workspace.install(packMakers[name]());
  }
  const entries = [
    ...readEntries().map(({ specifier }) => specifier),
    ...libraries,
    "@standard-schema/spec",
  ];
  const main = entries.map((entry) => `import {} from "${entry}";`).join("");
  const options = { ...snippetOptions, lib: undefined, noLib: true };
  const { program } = workspace.compile({ "main.ts": main }, options);
  const checker = program.getTypeChecker();
  const specifiers = program
    .getSourceFiles()
    .flatMap(({ statements }) => [...statements])
    .flatMap((node) =>
      ts.isImportDeclaration(node) || ts.isExportDeclaration(node)
        ? (node.moduleSpecifier ?? [])
        : [],
    );
  expect(specifiers.length).toBeGreaterThan(entries.length);
  expect(
    specifiers
      .filter((node) => !checker.getSymbolAtLocation(node))
      .map((node) => `${node.getSourceFile().fileName}: ${node.getText()}`),
  ).toEqual([]);
});

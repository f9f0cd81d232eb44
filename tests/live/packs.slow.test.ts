import ts from "typescript";
import { expect, test } from "vitest";
import { packMakers } from "../../.vitepress/live/build/packs.js";
import { libraries } from "../../.vitepress/live/packs.js";
import { memoryHost } from "../../tools/compiler/memory.js";
import { createWorkspace } from "../../tools/compiler/workspace.js";
import { readEntries } from "../../tools/declarations/exports.js";
import { defaultOptions } from "../../tools/compiler/options.js";

// A missing file is no error in a declaration: its types silently become `any`.
test("every import within the packs resolves", () => {
  const files = (["core", ...libraries] as const).flatMap((name) =>
    Object.entries(packMakers[name]()),
  );
  const compile = createWorkspace(memoryHost(new Map(files)));
  const entries = [
    ...readEntries().map(({ specifier }) => specifier),
    ...libraries,
    "@standard-schema/spec",
  ];
  const main = entries.map((entry) => `import {} from "${entry}";`).join("");
  const options = { ...defaultOptions, lib: undefined, noLib: true };
  const { program } = compile({ "main.ts": main }, options);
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

import type ts from "typescript";
import { readExports } from "../../../tools/declarations/exports.js";
import type { Imported, Origin } from "../../../tools/declarations/origin.js";
import { repository } from "../../../tools/declarations/project.js";
import { statementsOf } from "../../../tools/declarations/top-level.js";
import { closureOf } from "../../../tools/extract/closure.js";
import { extract } from "../../../tools/extract/extract.js";
import { importsOf, printImports } from "../../../tools/extract/imports.js";
import { chooseNames } from "../../../tools/extract/naming.js";
import { printStatement } from "../../../tools/extract/print.js";
import { referencesOf } from "../../../tools/extract/references.js";
import { nameMark, type CopyKit, type Piece } from "../worker/standalone.js";

const declarationsOf = (origin: Origin): ts.Statement[] =>
  origin.kind === "declared" ? statementsOf(origin.file, origin.name) : [];

/**
 * Runs the extractor on the whole package, and keeps its output in pieces. The
 * browser cannot run it, and needs a copy for any set of exports.
 */
export function copyKit(): CopyKit {
  const project = repository();
  const all = readExports(project);
  const statements = closureOf(
    project,
    all.flatMap(({ origin }) => declarationsOf(origin)),
  );
  const nameOf = chooseNames(project, statements, all);
  const marked = (origin: Origin): string =>
    nameMark + nameOf(origin) + nameMark;

  const importLine = (item: Imported): string =>
    printImports([item], marked).join("");
  const importLines = (origins: Origin[], users: ts.Statement[]): string[] =>
    [
      ...origins.filter((origin) => origin.kind === "imported"),
      ...importsOf(project, users),
    ].map(importLine);
  const imports = [
    ...new Set(
      importLines(
        all.map(({ origin }) => origin),
        statements,
      ),
    ),
  ];
  const pieces: Piece[] = [
    ...imports.map((text) => ({ text, globals: [] })),
    ...statements.map((statement) => ({
      text: printStatement(project, statement, marked, {
        exported: false,
        examples: false,
      }),
      globals: [...new Set(referencesOf(project, statement).globals)],
    })),
  ];

  const exports = all.map(({ name, entry, origin }) => {
    const own = closureOf(project, declarationsOf(origin));
    const needs = [
      ...importLines([origin], own).map((line) => imports.indexOf(line)),
      ...own.map((statement) => imports.length + statements.indexOf(statement)),
    ];
    return { name, entry, local: nameOf(origin), needs };
  });
  const [header = ""] = extract([all[0]?.name ?? ""], project).split("\n");
  return { header, pieces, exports };
}

import path from "node:path";
import ts from "typescript";
import { didYouMean } from "../command/nearest.js";
import { packageOf } from "../declarations/origin.js";
import { repository, type Project } from "../declarations/project.js";
import {
  declaredBy,
  hasModifier,
  statementsOf,
} from "../compiler/top-level.js";
import { closureOf } from "./closure.js";
import { importsOf, printImports } from "./imports.js";
import { chooseNames } from "./naming.js";
import { printStatement } from "./print.js";
import { referencesOf, type Reference } from "./references.js";

/** `hidden + shown` is one `.ts` module. Each part ends in a line break. */
export interface Included {
  /** Imports of packages, and every declaration that `shown` depends on. */
  readonly hidden: string;
  readonly shown: string;
}

/** Everything but the imports and exports that only join files together. */
function isContent(statement: ts.Statement): boolean {
  return ts.isExportDeclaration(statement)
    ? packageOf(statement) !== undefined
    : !ts.isImportDeclaration(statement);
}

function namesOf(statement: ts.Statement): string[] {
  const clause = ts.isExportDeclaration(statement) && statement.exportClause;
  const names =
    clause && ts.isNamedExports(clause)
      ? clause.elements.map(({ name }) => name)
      : declaredBy(statement);
  return names.map(({ text }) => text);
}

function select(
  project: Project,
  file: string,
  names: readonly string[],
): ts.Statement[] {
  const source = project.files.get(path.posix.normalize(file));
  if (!source) {
    throw new Error(
      `There is no source file "${file}" in types/ or examples/.` +
        didYouMean(file, project.files.keys()),
    );
  }
  const content = source.statements.filter(isContent);
  const known = content.flatMap(namesOf);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new Error(
      `${file} has no top-level declaration "${unknown}".` +
        didYouMean(unknown, known),
    );
  }
  if (content.length === 0) throw new Error(`${file} declares nothing.`);
  return content.filter(
    (statement) =>
      names.length === 0 ||
      namesOf(statement).some((name) => names.includes(name)),
  );
}

/** The statements that must have run before `reference` is evaluated. */
function neededBefore({ node, origin }: Reference): ts.Statement[] {
  const isDeferred = ts.findAncestor(
    node,
    (outer) => ts.isFunctionLike(outer) || ts.isTypeQueryNode(outer),
  );
  if (isDeferred || ts.isPartOfTypeNode(node) || origin.kind === "imported") {
    return [];
  }
  return statementsOf(origin.file, origin.name).filter(
    (statement) =>
      !origin.file.isDeclarationFile &&
      (ts.isVariableStatement(statement) ||
        ts.isClassDeclaration(statement) ||
        ts.isEnumDeclaration(statement)),
  );
}

function isExported(statement: ts.Statement): boolean {
  return hasModifier(statement, ts.SyntaxKind.ExportKeyword);
}

/**
 * The named top-level declarations of a file in `types/` or `examples/` (all,
 * if none is named), in the file's order and without their `@example`s, and
 * apart from them all that they depend on.
 *
 * A value that is computed from one shown value and used by another is shown
 * too: it cannot stand above the first.
 */
export function includeSource(
  file: string,
  names: readonly string[],
  project: Project = repository(),
): Included {
  const selected = select(project, file, names);
  const statements = closureOf(project, selected);
  const referencesIn = (statement: ts.Statement): readonly Reference[] =>
    referencesOf(project, statement).references;

  const shown: ts.Statement[] = [];
  const hidden: ts.Statement[] = [];
  for (const statement of statements) {
    const followsShown = referencesIn(statement)
      .flatMap(neededBefore)
      .some((earlier) => shown.includes(earlier));
    const isShown = selected.includes(statement) || followsShown;
    (isShown ? shown : hidden).push(statement);
  }

  // What is shown reads as it does in its file, and then the rest of that file.
  const home = selected[0]?.getSourceFile();
  const siblings = hidden.filter((other) => other.getSourceFile() === home);
  const claims = [...shown, ...siblings]
    .flatMap(referencesIn)
    .map(({ origin, node }) => ({ origin, name: node.text }));
  const nameOf = chooseNames(project, statements, claims);
  const print = (statement: ts.Statement, exported: boolean): string =>
    printStatement(project, statement, nameOf, { exported, examples: false });

  // Exporting the private names makes a module, in which none is unused.
  const privateNames = shown
    .filter((statement) => !isExported(statement))
    .flatMap((statement) => {
      const own = new Set<ts.Node>(declaredBy(statement));
      return referencesIn(statement).filter(({ node }) => own.has(node));
    })
    .map(({ origin }) => nameOf(origin));
  const preamble = [
    ...printImports(importsOf(project, statements), nameOf),
    privateNames.length === 0
      ? "export {};"
      : `export type { ${[...new Set(privateNames)].join(", ")} };`,
  ].join("\n");

  const join = (blocks: string[]): string => `${blocks.join("\n\n")}\n`;
  return {
    hidden: join([preamble, ...hidden.map((other) => print(other, false))]),
    shown: join(shown.map((own) => print(own, isExported(own)))).replace(
      /^[ \t]*\/\/ prettier-ignore\n/gm,
      "",
    ),
  };
}

import ts from "typescript";
import { statementAround, topLevelName } from "../compiler/top-level.js";

/** Files under `root`, on disk or in the browser's memory, bound without a library. */
export interface BoundFiles {
  readonly root: string;
  readonly checker: ts.TypeChecker;
}

/** A top-level name of one of the project's files. */
export interface Declared {
  readonly kind: "declared";
  readonly file: ts.SourceFile;
  readonly name: string;
}

/** An export of a package. */
export interface Imported {
  readonly kind: "imported";
  readonly from: string;
  /** The exported name, `default`, or `*` for the whole module. */
  readonly name: string;
  readonly typeOnly: boolean;
}

/** Where a name leads once its imports and re-exports are followed. */
export type Origin = Declared | Imported;

/** Equal for two origins exactly when they are the same thing. */
export function keyOf(origin: Origin): string {
  const place = origin.kind === "declared" ? origin.file.fileName : origin.from;
  return `${place}#${origin.name}`;
}

/** An error that says where in the project it arose. */
export function errorAt(
  project: BoundFiles,
  node: ts.Node,
  cause: string,
): Error {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  const place = `${file.fileName.slice(project.root.length + 1)}:${line + 1}`;
  return new Error(`${place}: ${cause}`);
}

export function isRelative(specifier: string): boolean {
  return ts.isExternalModuleNameRelative(specifier);
}

/** The package that an import or a re-export names, if it names one. */
export function packageOf(statement: ts.Node): string | undefined {
  if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement))
    return undefined;
  const specifier = statement.moduleSpecifier;
  return specifier &&
    ts.isStringLiteral(specifier) &&
    !isRelative(specifier.text)
    ? specifier.text
    : undefined;
}

function importedBy(alias: ts.Declaration): Imported | undefined {
  const statement = statementAround(alias);
  const from = statement && packageOf(statement);
  if (from === undefined) return undefined;
  let name = ts.isImportClause(alias) ? "default" : "*";
  if (ts.isImportSpecifier(alias) || ts.isExportSpecifier(alias)) {
    name = (alias.propertyName ?? alias.name).text;
  }
  const typeOnly = ts.isTypeOnlyImportOrExportDeclaration(alias);
  return { kind: "imported", from, name, typeOnly };
}

export interface Trail {
  /** The imports and re-exports that were followed, in order. */
  readonly aliases: readonly ts.Declaration[];
  /** Absent for a global, a name of an inner scope, and a whole file. */
  readonly origin: Origin | undefined;
}

/** Follows a symbol to its declaration, or to the edge of the project. */
export function follow(project: BoundFiles, start: ts.Symbol): Trail {
  const aliases: ts.Declaration[] = [];
  let symbol = start;
  for (;;) {
    const [declaration] = symbol.declarations ?? [];
    if (!declaration) return { aliases, origin: undefined };
    if (!(symbol.flags & ts.SymbolFlags.Alias)) {
      const name = topLevelName(declaration);
      const file = declaration.getSourceFile();
      const origin: Origin | undefined =
        name === undefined ? undefined : { kind: "declared", file, name };
      return { aliases, origin };
    }
    const isCircular = aliases.includes(declaration);
    aliases.push(declaration);
    const origin = importedBy(declaration);
    if (origin) return { aliases, origin };
    const next = project.checker.getImmediateAliasedSymbol(symbol);
    if (isCircular || !next?.declarations?.length) {
      const cause = `"${symbol.name}" leads to no declaration.`;
      throw errorAt(project, declaration, cause);
    }
    symbol = next;
  }
}

import path from "node:path";
import ts from "typescript";
import { nodesOf } from "../compiler/syntax.js";

/** Whether a change to `file` can alter what the compiler makes of `from`. */
export type Reaches = (from: string, file: string) => boolean;

/** It declares what any file can use with no import of it. */
function isAmbient(file: ts.SourceFile): boolean {
  return (
    !ts.isExternalModule(file) ||
    file.statements.some(
      (statement) =>
        ts.isModuleDeclaration(statement) &&
        (ts.isStringLiteral(statement.name) ||
          statement.name.text === "global"),
    )
  );
}

/** The node that names what an import takes: one export, or else a whole module. */
function importedAt(node: ts.Node): ts.Node | undefined {
  if (
    ts.isImportSpecifier(node) ||
    ts.isNamespaceImport(node) ||
    ts.isImportClause(node) ||
    ts.isImportEqualsDeclaration(node)
  )
    return node.name;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument))
    return node.argument.literal;
  const isDynamic =
    ts.isCallExpression(node) &&
    node.expression.kind === ts.SyntaxKind.ImportKeyword;
  return isDynamic ? node.arguments[0] : undefined;
}

/**
 * Follows each imported name to the file that declares it. So a test that takes
 * one type from an index does not reach all the others that the index lists.
 */
export function reachesIn(program: ts.Program): Reaches {
  const checker = program.getTypeChecker();

  function filesOf(given: ts.Symbol, seen: Set<ts.Symbol>): ts.SourceFile[] {
    const symbol =
      given.flags & ts.SymbolFlags.Alias
        ? checker.getAliasedSymbol(given)
        : given;
    if (seen.has(symbol)) return [];
    seen.add(symbol);
    const inside =
      symbol.flags & ts.SymbolFlags.Module
        ? checker.getExportsOfModule(symbol)
        : [];
    return [
      ...(symbol.declarations ?? []).map((each) => each.getSourceFile()),
      ...inside.flatMap((each) => filesOf(each, seen)),
    ];
  }

  const users = new Map<ts.SourceFile, Set<ts.SourceFile>>();
  for (const file of program.getSourceFiles()) {
    if (file.fileName.includes("/node_modules/")) continue;
    const seen = new Set<ts.Symbol>();
    for (const name of nodesOf(file).flatMap(
      (node) => importedAt(node) ?? [],
    )) {
      const symbol = checker.getSymbolAtLocation(name);
      for (const used of symbol ? filesOf(symbol, seen) : [])
        users.set(used, (users.get(used) ?? new Set()).add(file));
    }
  }

  const known = new Map<string, Set<string>>();
  function reachersOf(name: string): Set<string> {
    const file = program.getSourceFile(name);
    // Iterating over a set also visits what is added on the way.
    const found = new Set(file ? [file] : []);
    for (const each of found)
      users.get(each)?.forEach((user) => found.add(user));
    const all = file && isAmbient(file) ? program.getSourceFiles() : [...found];
    return new Set(all.map(({ fileName }) => path.resolve(fileName)));
  }
  return (from, file) => {
    if (!known.has(file)) known.set(file, reachersOf(file));
    return known.get(file)?.has(from) ?? false;
  };
}

/** Those of `others` by way of which a change to `file` gets to one of `tests`. */
export function filesBetween(
  reaches: Reaches,
  file: string,
  tests: readonly string[],
  others: readonly string[],
): string[] {
  return others.filter(
    (other) =>
      other !== file &&
      reaches(other, file) &&
      tests.some((test) => reaches(test, other)),
  );
}

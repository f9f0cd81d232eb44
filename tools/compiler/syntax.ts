import ts from "typescript";
import { declaredBy } from "./top-level.js";

/** `node` and all that is in it, in written order. */
export function nodesOf(node: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (next: ts.Node): void => {
    nodes.push(next);
    ts.forEachChild(next, visit);
  };
  visit(node);
  return nodes;
}

export function parse(text: string): ts.SourceFile {
  return ts.createSourceFile("source.ts", text, ts.ScriptTarget.Latest, true);
}

function importedBy(statement: ts.Statement): ts.Identifier[] {
  if (!ts.isImportDeclaration(statement)) return [];
  return nodesOf(statement).flatMap((node) => {
    const binds =
      ts.isImportClause(node) ||
      ts.isNamespaceImport(node) ||
      ts.isImportSpecifier(node);
    return binds && node.name ? [node.name] : [];
  });
}

/** Each place at which a module declares or imports a name. */
export function topLevelIdentifiers(file: ts.SourceFile): ts.Identifier[] {
  return file.statements.flatMap((statement) => [
    ...declaredBy(statement),
    ...importedBy(statement),
  ]);
}

/** The names that a module declares or imports, each once. */
export function topLevelNames(file: ts.SourceFile): string[] {
  return [...new Set(topLevelIdentifiers(file).map(({ text }) => text))];
}

/** Those of `statements` that declare a word of `text`, or of one another. */
export function declarationsFor(
  text: string,
  statements: readonly ts.Statement[],
): ts.Statement[] {
  const kept: ts.Statement[] = [];
  const words = new Set(text.split(/\W+/));
  for (const statement of statements.toReversed()) {
    if (!declaredBy(statement).some((name) => words.has(name.text))) continue;
    kept.unshift(statement);
    for (const word of statement.getText().split(/\W+/)) words.add(word);
  }
  return kept;
}

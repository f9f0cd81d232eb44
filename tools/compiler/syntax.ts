import ts from "typescript";
import { declaredBy } from "../declarations/top-level.js";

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

/** The names that a module declares or imports, each once. */
export function topLevelNames({ statements }: ts.SourceFile): string[] {
  const names = statements.flatMap((statement) => [
    ...declaredBy(statement),
    ...importedBy(statement),
  ]);
  return [...new Set(names.map(({ text }) => text))];
}

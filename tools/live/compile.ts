import ts from "typescript";
import { declaredBy } from "../declarations/top-level.js";

/** Texts by their path in an imaginary folder. */
export type Sources = Readonly<Record<string, string>>;

export interface Compilation {
  readonly program: ts.Program;
  /** The folder in which the sources were placed, with its final slash. */
  readonly folder: string;
}

/**
 * Compiles sources that may import each other and the package. Node has one
 * that reads the disk and the browser has another, so code that is given a
 * `Compile` runs unchanged in both.
 */
export type Compile = (
  sources: Sources,
  options: ts.CompilerOptions,
) => Compilation;

/** Something wrong with the text between two offsets. */
export interface Problem {
  readonly from: number;
  readonly to: number;
  /** The line of `from`, counted from 1. */
  readonly line: number;
  readonly message: string;
  /** The compiler's number, if the compiler found it. */
  readonly code?: number;
}

export function fileOf(
  { program, folder }: Compilation,
  name: string,
): ts.SourceFile {
  const file = program.getSourceFile(folder + name);
  if (!file) throw new Error(`The compiler did not load ${name}.`);
  return file;
}

export function problemAt(
  file: ts.SourceFile,
  from: number,
  to: number,
  message: string,
): Problem {
  const line = file.getLineAndCharacterOfPosition(from).line + 1;
  return { from, to, line, message };
}

/** The compiler's errors in one file, from the top down. */
export function problemsIn(
  program: ts.Program,
  file: ts.SourceFile,
): Problem[] {
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]
    .map(({ code, messageText, start = 0, length = 0 }) => {
      const message = ts.flattenDiagnosticMessageText(messageText, "\n");
      return { ...problemAt(file, start, start + length, message), code };
    })
    .sort((a, b) => a.from - b.from);
}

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

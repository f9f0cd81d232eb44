import ts from "typescript";
import { applyEdits } from "../extract/edits.js";
import { changesIn } from "./changes.js";

export interface Mutant {
  readonly line: number;
  readonly column: number;
  /** The declaration's name, a colon, and the change. */
  readonly name: string;
  /** What was done. Unique in its declaration, and free of positions, so that it survives edits. */
  readonly change: string;
  /** Where the declaration stands in `source`, with the comments above it. */
  readonly span: ts.ReadonlyTextRange;
  /** The whole file, changed. */
  readonly source: string;
}

export function nameOf(statement: ts.Statement): string {
  const named = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : (statement as ts.DeclarationStatement);
  return named?.name?.getText() ?? "(module)";
}

/** The statements that declare types and hold no code to run, in namespaces too. */
function typeDeclarationsIn(node: ts.Node, isAmbient: boolean): ts.Statement[] {
  const statements =
    ts.isSourceFile(node) || ts.isModuleBlock(node) ? node.statements : [];
  return statements.flatMap((statement) => {
    const isDeclared =
      isAmbient ||
      (ts.canHaveModifiers(statement) &&
        (ts.getModifiers(statement) ?? []).some(
          ({ kind }) => kind === ts.SyntaxKind.DeclareKeyword,
        ));
    if (!ts.isModuleDeclaration(statement)) {
      const isType =
        ts.isTypeAliasDeclaration(statement) ||
        ts.isInterfaceDeclaration(statement);
      return isType || isDeclared ? statement : [];
    }
    let { body } = statement;
    while (body && ts.isModuleDeclaration(body)) ({ body } = body);
    return body ? typeDeclarationsIn(body, isDeclared) : [];
  });
}

export function declarationsOf(file: string, source: string): ts.Statement[] {
  const parsed = ts.createSourceFile(
    file,
    source,
    ts.ScriptTarget.Latest,
    true,
  );
  return typeDeclarationsIn(parsed, parsed.isDeclarationFile);
}

/** The versions of one file that differ from it in one place of a type declaration. */
export function mutantsOf(file: string, source: string): Mutant[] {
  const seen = new Map<string, number>();
  return declarationsOf(file, source).flatMap((statement) =>
    Array.from(changesIn(statement), ({ edits, label }) => {
      const key = `${nameOf(statement)}: ${label}`;
      const count = (seen.get(key) ?? 0) + 1;
      seen.set(key, count);
      const change = count === 1 ? label : `${label} (${count})`;
      const changed = applyEdits(source, { pos: 0, end: source.length }, edits);
      const place = statement
        .getSourceFile()
        .getLineAndCharacterOfPosition(edits[0]?.pos ?? 0);
      return {
        line: place.line + 1,
        column: place.character + 1,
        name: `${nameOf(statement)}: ${change}`,
        change,
        span: {
          pos: statement.pos,
          end: statement.end + changed.length - source.length,
        },
        source: changed,
      };
    }),
  );
}

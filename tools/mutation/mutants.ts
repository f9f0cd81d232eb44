import ts from "typescript";
import { changesIn } from "./changes.js";

export interface Mutant {
  /** From the project's root, such as `types/union/peel.d.ts`. */
  readonly file: string;
  readonly line: number;
  /** Unique in its file, and free of positions, so that it survives edits. */
  readonly name: string;
  /** The whole file, changed. */
  readonly source: string;
}

function nameOf(statement: ts.Statement): string {
  const named = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : (statement as ts.DeclarationStatement);
  return named?.name?.getText() ?? "(module)";
}

/** The versions of one declaration file that differ from it in one place. */
export function mutantsOf(file: string, source: string): Mutant[] {
  const parsed = ts.createSourceFile(
    file,
    source,
    ts.ScriptTarget.Latest,
    true,
  );
  const seen = new Map<string, number>();
  return parsed.statements.flatMap((statement) =>
    Array.from(changesIn(statement), ({ node, text, label }) => {
      const name = `${nameOf(statement)}: ${label}`;
      const count = (seen.get(name) ?? 0) + 1;
      seen.set(name, count);
      return {
        file,
        line: parsed.getLineAndCharacterOfPosition(node.getStart()).line + 1,
        name: count === 1 ? name : `${name} (${count})`,
        source:
          source.slice(0, node.getStart()) + text + source.slice(node.end),
      };
    }),
  );
}

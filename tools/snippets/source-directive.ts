import ts from "typescript";
import { includeSource } from "../extract/include.js";
import { SnippetError } from "./fault.js";

const directive = /^\/\/\s*@source:(.*)$/;

function include(
  request: string,
  line: number,
): { hidden: string; shown: string } {
  const [file = "", ...names] = request.trim().split(/\s+/);
  try {
    return includeSource(file, names);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new SnippetError(line, `Cannot include "${file}": ${reason}`);
  }
}

/** Each top-level statement: its text, and that text without comments above. */
function statementsOf(code: string): { text: string; key: string }[] {
  const file = ts.createSourceFile("source.ts", code, ts.ScriptTarget.Latest);
  return file.statements.map((statement) => ({
    text: statement.getFullText(file).trim(),
    key: statement.getText(file).replace(/^export /, ""),
  }));
}

/**
 * The code that replaces each `// @source:` line, by the line's index. What
 * several directives depend on is declared once.
 */
export function expandSources(lines: readonly string[]): Map<number, string> {
  const included = lines.flatMap((text, index) => {
    const request = directive.exec(text)?.[1];
    return request === undefined
      ? []
      : [{ index, ...include(request, index + 1) }];
  });
  const declared = new Set(
    included.flatMap(({ shown }) => statementsOf(shown).map(({ key }) => key)),
  );
  return new Map(
    included.map(({ index, hidden, shown }) => {
      const needed = statementsOf(hidden).filter(
        ({ key }) => !declared.has(key),
      );
      for (const { key } of needed) declared.add(key);
      const setup = needed.map(({ text }) => text).join("\n\n");
      const cut = setup && `// ---cut-start---\n${setup}\n// ---cut-end---\n`;
      return [index, cut + shown.trim()];
    }),
  );
}

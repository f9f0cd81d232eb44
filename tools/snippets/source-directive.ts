import { DiagnosticError } from "../compiler/diagnostic.js";
import type { Line } from "../compiler/notation.js";
import { parse } from "../compiler/syntax.js";
import { includeSource } from "../extract/include.js";

/** A comment that has its lines to itself. */
const comment = /^[ \t]*(?:\/\/.*|\/\*[^]*?\*\/)\n/gm;

function include(
  request: string,
  line: number,
): { hidden: string; shown: string; isBare: boolean } {
  const words = request.trim().split(/\s+/);
  const isBare = words[0] === "--bare";
  const [file = "", ...names] = words.slice(isBare ? 1 : 0);
  try {
    return { ...includeSource(file, names), isBare };
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new DiagnosticError(line, `Cannot include "${file}": ${reason}`);
  }
}

/** Each top-level statement: its text, and that text without comments above. */
function statementsOf(code: string): { text: string; key: string }[] {
  return parse(code).statements.map((statement) => ({
    text: statement.getFullText().trim(),
    key: statement.getText().replace(/^export /, ""),
  }));
}

/**
 * The code that replaces each `// @source:` line, by the line's number. What
 * several directives depend on is declared once.
 */
export function expandSources(lines: readonly Line[]): Map<number, string> {
  const included = lines.flatMap(({ flag, line }) =>
    flag?.name === "source" && !flag.lacksColon
      ? [{ line, ...include(flag.value ?? "", line) }]
      : [],
  );
  const declared = new Set(
    included.flatMap(({ shown }) => statementsOf(shown).map(({ key }) => key)),
  );
  return new Map(
    included.map(({ line, hidden, shown, isBare }) => {
      const needed = statementsOf(hidden).filter(
        ({ key }) => !declared.has(key),
      );
      for (const { key } of needed) declared.add(key);
      const setup = needed.map(({ text }) => text).join("\n\n");
      const cut = setup && `// ---cut-start---\n${setup}\n// ---cut-end---\n`;
      return [line, cut + (isBare ? shown.replace(comment, "") : shown).trim()];
    }),
  );
}

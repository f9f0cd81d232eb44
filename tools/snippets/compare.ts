import { DiagnosticError, type Diagnostic } from "../compiler/diagnostic.js";
import { readFlags } from "../compiler/flags.js";
import { sourceOf, type PreparedLine } from "./prepare.js";

/** What the compiler says of a snippet. Lines are those that were written. */
export interface Answers {
  readonly diagnostics: readonly Diagnostic[];
  /** The result of each `^?`, by its line. */
  readonly results: ReadonlyMap<number, string>;
}

const evasion =
  /^\s*\/\/\s?@(noErrors\w*|noErrorValidation|noCheck|showEmit\w*|filename|ts-nocheck)\b/i;

export function pointsAtNothing(line: number): DiagnosticError {
  return new DiagnosticError(
    line,
    "This ^? points at nothing. Put its caret under a name in code that is shown.",
  );
}

/** Throws on notation that twoslash would misread, or that turns checks off. */
export function assertWellFormed(lines: readonly PreparedLine[]): void {
  const source = sourceOf(lines);
  const { diagnostics } = readFlags(source);
  for (const { text, line, origin, flag, query } of lines) {
    const name = evasion.exec(text)?.[1];
    if (name) {
      throw new DiagnosticError(
        origin,
        `@${name} is not allowed: a snippet is one file, and all of it is checked.`,
      );
    }
    if (flag?.name === "errors" && !/^\/\/ ?@errors:( \d+)+$/.test(text)) {
      throw new DiagnosticError(
        origin,
        'Declare errors as "// @errors: 2322 2345".',
      );
    }
    const misread = diagnostics.find((found) => found.line === line);
    if (misread) throw new DiagnosticError(origin, misread.message);
    if (!query) continue;
    const { target = -1 } = query;
    const { isHidden } = lines.findLast(({ from }) => from <= target) ?? {};
    if (isHidden || !/[\p{ID_Continue}$]/u.test(source.charAt(target))) {
      throw pointsAtNothing(origin);
    }
  }
}

/** A type's text without layout: white space, and a last semicolon in braces. */
function withoutLayout(text: string): string {
  const tokens = text.match(/"(?:\\.|[^"\\])*"|`[^`]*`|[\w$]+|\S/g) ?? [];
  return tokens
    .filter((token, index) => token !== ";" || tokens[index + 1] !== "}")
    .join(" ")
    .replace(/\s+/g, " ");
}

const oneLine = (text: string): string => text.replace(/\s+/g, " ");

/** Every difference between what a snippet says and what the compiler says. */
export function compare(
  lines: readonly PreparedLine[],
  { diagnostics, results }: Answers,
): Diagnostic[] {
  const declared = lines.flatMap(({ flag, origin: line }) =>
    flag?.name === "errors"
      ? (flag.value ?? "").split(" ").map((code) => ({ line, code: +code }))
      : [],
  );
  const undeclared = diagnostics
    .filter(({ code }) => !declared.some((error) => error.code === code))
    .map(({ line, code, message }) => ({
      line,
      message: code ? `Undeclared error TS${code}: ${message}` : message,
    }));
  const stale = declared
    .filter(({ code }) => !diagnostics.some((error) => error.code === code))
    .map(({ line, code }) => ({
      line,
      message: `Error TS${code} is declared, but does not occur.`,
    }));
  const wrong = lines.flatMap(({ origin: line, stated }): Diagnostic[] => {
    if (stated === undefined) return [];
    const actual = results.get(line);
    if (!actual) return [{ line, message: pointsAtNothing(line).message }];
    if (!stated || withoutLayout(stated) === withoutLayout(actual)) return [];
    const message = `The stated result differs from the compiler's.\nstated:   ${oneLine(stated)}\ncompiler: ${oneLine(actual)}`;
    return [{ line, message }];
  });
  return [...undeclared, ...stale, ...wrong].sort((a, b) => a.line - b.line);
}

import { SnippetError, type Fault } from "./fault.js";
import type { PreparedLine } from "./prepare.js";

/** What the compiler says of a snippet. Lines are those that were written. */
export interface Answers {
  readonly errors: readonly (Fault & { readonly code: number })[];
  /** The result of each `^?`, by its line. */
  readonly results: ReadonlyMap<number, string>;
}

export const errorsDirective = /^\/\/\s?@errors:(.*)$/;

const evasion =
  /^\s*\/\/\s?@(noErrors\w*|noErrorValidation|noCheck|showEmit\w*|filename|ts-nocheck)\b/i;

export function pointsAtNothing(line: number): SnippetError {
  return new SnippetError(
    line,
    "This ^? points at nothing. Put its caret under a name in code that is shown.",
  );
}

/** Throws on notation that twoslash would misread, or that turns checks off. */
export function assertWellFormed(lines: readonly PreparedLine[]): void {
  let above = "";
  for (const { text, origin, stated } of lines) {
    const name = evasion.exec(text)?.[1];
    if (name) {
      throw new SnippetError(
        origin,
        `@${name} is not allowed: a snippet is one file, and all of it is checked.`,
      );
    }
    if (
      /^\s*\/\/\s*@errors\b/.test(text) &&
      !/^\/\/ ?@errors:( \d+)+$/.test(text)
    ) {
      throw new SnippetError(
        origin,
        'Declare errors as "// @errors: 2322 2345".',
      );
    }
    if (stated === undefined) above = text;
    else if (!/[\p{ID_Continue}$]/u.test(above.charAt(text.indexOf("^")))) {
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
  { errors, results }: Answers,
): Fault[] {
  const declared = lines.flatMap(({ text, origin }) =>
    (errorsDirective.exec(text)?.[1]?.match(/\d+/g) ?? []).map((code) => ({
      line: origin,
      code: Number(code),
    })),
  );
  const undeclared = errors
    .filter(({ code }) => !declared.some((error) => error.code === code))
    .map(({ line, code, message }) => ({
      line,
      message: `Undeclared error TS${code}: ${message}`,
    }));
  const stale = declared
    .filter(({ code }) => !errors.some((error) => error.code === code))
    .map(({ line, code }) => ({
      line,
      message: `Error TS${code} is declared, but does not occur.`,
    }));
  const wrong = lines.flatMap(({ origin: line, stated }): Fault[] => {
    if (stated === undefined) return [];
    const actual = results.get(line);
    if (!actual) return [{ line, message: pointsAtNothing(line).message }];
    if (!stated || withoutLayout(stated) === withoutLayout(actual)) return [];
    const message = `The stated result differs from the compiler's.\nstated:   ${oneLine(stated)}\ncompiler: ${oneLine(actual)}`;
    return [{ line, message }];
  });
  return [...undeclared, ...stale, ...wrong].sort((a, b) => a.line - b.line);
}

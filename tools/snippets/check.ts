import path from "node:path";
import { checkText, resultsOf } from "../compiler/check-text.js";
import { DiagnosticError, type Diagnostic } from "../compiler/diagnostic.js";
import { compileOnDisk, readText } from "../compiler/disk.js";
import { fromRoot } from "../paths.js";
import { assertWellFormed, compare, type Answers } from "./compare.js";
import { compileExample } from "./compile-example.js";
import {
  isTwoslash,
  snippetsOfDocComments,
  snippetsOfMarkdown,
  type Snippet,
} from "./find.js";
import { prepareLines, sourceOf, type PreparedLine } from "./prepare.js";

export interface Checked {
  /** Their lines are those of the snippet's file. */
  readonly diagnostics: Diagnostic[];
  /** Absent if the snippet could not be compiled. */
  readonly compiled?: Answers & { readonly lines: readonly PreparedLine[] };
}

/** Compiles a block of the site just as its editor will. */
function compileBlock(lines: readonly PreparedLine[]): Answers {
  const originOf = (line: number): number => lines[line - 1]?.origin ?? 1;
  const checked = checkText(compileOnDisk, sourceOf(lines));
  return {
    diagnostics: checked.diagnostics.map((found) => ({
      ...found,
      line: originOf(found.line),
    })),
    results: new Map(
      resultsOf(checked).map(({ line, text = "" }) => [originOf(line), text]),
    ),
  };
}

function check(snippet: Snippet, compile: typeof compileBlock): Checked {
  const inFile = ({ line, message }: Diagnostic): Diagnostic => ({
    line: snippet.line + line,
    message,
  });
  try {
    const lines = prepareLines(snippet.code);
    assertWellFormed(lines);
    const compiled = { ...compile(lines), lines };
    return { diagnostics: compare(lines, compiled).map(inFile), compiled };
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    return { diagnostics: [inFile(error)] };
  }
}

/** Checks an example of the README or of a doc comment. */
export function checkExample(snippet: Snippet): Checked {
  return check(snippet, compileExample);
}

/** Checks a TypeScript block of the site. */
export function checkBlock(snippet: Snippet): Checked {
  if (isTwoslash(snippet.info)) return check(snippet, compileBlock);
  const message =
    'Every TypeScript block is checked: open it with "ts twoslash".';
  return { diagnostics: [{ line: snippet.line, message }] };
}

/** The snippets of a Markdown file, or of a source file's doc comments. */
export function snippetsOf(file: string): Snippet[] {
  const find = file.endsWith(".md")
    ? snippetsOfMarkdown
    : snippetsOfDocComments;
  return find(readText(file));
}

/** What is wrong with a snippet, by the rules of the file that holds it. */
export function diagnosticsOf(file: string, snippet: Snippet): Diagnostic[] {
  const isPage = path.resolve(file).startsWith(fromRoot("docs") + path.sep);
  return (isPage ? checkBlock : checkExample)(snippet).diagnostics;
}

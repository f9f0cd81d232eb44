import fs from "node:fs";
import path from "node:path";
import { fromRoot } from "../paths.js";
import { assertWellFormed, compare, type Answers } from "./compare.js";
import { compileBlock } from "./compile-block.js";
import { compileExample } from "./compile-example.js";
import { SnippetError, type Fault } from "./fault.js";
import {
  isTwoslash,
  snippetsOfDocComments,
  snippetsOfMarkdown,
  type Snippet,
} from "./find.js";
import { prepareLines, type PreparedLine } from "./prepare.js";

/** Fault lines are those of the snippet's file. */
export interface Checked<Compiled> {
  readonly faults: Fault[];
  /** Absent if a fault kept the snippet from being compiled. */
  readonly compiled?: Compiled & { readonly lines: readonly PreparedLine[] };
}

function check<Compiled extends Answers>(
  snippet: Snippet,
  compile: (lines: readonly PreparedLine[]) => Compiled,
): Checked<Compiled> {
  const inFile = ({ line, message }: Fault): Fault => ({
    line: snippet.line + line,
    message,
  });
  try {
    const lines = prepareLines(snippet.code);
    assertWellFormed(lines);
    const compiled = { ...compile(lines), lines };
    return { faults: compare(lines, compiled).map(inFile), compiled };
  } catch (error) {
    if (error instanceof SnippetError) return { faults: [inFile(error)] };
    throw error;
  }
}

/** Checks an example of the README or of a doc comment. */
export function checkExample(snippet: Snippet): Checked<Answers> {
  return check(snippet, compileExample);
}

/** Checks a TypeScript block of the site. */
export function checkBlock(
  snippet: Snippet,
): Checked<ReturnType<typeof compileBlock>> {
  if (isTwoslash(snippet.info)) return check(snippet, compileBlock);
  const message =
    'Every TypeScript block is checked: open it with "ts twoslash".';
  return { faults: [{ line: snippet.line, message }] };
}

/** The snippets of a Markdown file, or of a source file's doc comments. */
export function snippetsOf(file: string): Snippet[] {
  const text = fs.readFileSync(file, "utf8");
  return file.endsWith(".md")
    ? snippetsOfMarkdown(text)
    : snippetsOfDocComments(text);
}

/** The faults of a snippet, by the rules of the file that holds it. */
export function faultsOf(file: string, snippet: Snippet): Fault[] {
  const isPage = path.resolve(file).startsWith(fromRoot("docs") + path.sep);
  return (isPage ? checkBlock : checkExample)(snippet).faults;
}

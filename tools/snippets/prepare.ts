import { findCutNotations, TwoslashError } from "twoslash/core";
import { DiagnosticError } from "../compiler/diagnostic.js";
import { readLines, type Line } from "../compiler/notation.js";
import { expandSources } from "./source-directive.js";

/** A line of plain twoslash source. */
export interface PreparedLine extends Line {
  /** The line of the written snippet that it comes from, counted from 1. */
  readonly origin: number;
  /** On a `^?` line: the result that the author stated, or "". */
  readonly stated?: string;
  /** Whether a cut takes it off the page. */
  readonly isHidden: boolean;
}

function cutsIn(source: string): [from: number, to: number][] {
  try {
    return findCutNotations(source, { removals: [] });
  } catch (error) {
    if (!(error instanceof TwoslashError)) throw error;
    throw new DiagnosticError(1, error.description);
  }
}

/** Expands `// @source:` and takes each stated result off its `^?`. */
export function prepareLines(code: string): PreparedLine[] {
  const written = readLines(code.trimEnd().replaceAll("\r\n", "\n"));
  const sources = expandSources(written);
  const kept: { text: string; origin: number; stated?: string }[] = [];
  for (const { text, line: origin, query, flag, isCut } of written) {
    const last = kept.at(-1);
    const comment = /^\s*\/\/(?!\s*[@^])(.*)$/.exec(text)?.[1];
    if (query) {
      const end = text.indexOf("^?") + 2;
      kept.push({ text: text.slice(0, end), origin, stated: text.slice(end) });
    } else if (last?.stated !== undefined && comment !== undefined && !isCut) {
      last.stated += `\n${comment}`;
    } else {
      // Twoslash does not know notation that has a space after it.
      const plain = flag || isCut ? text.trimEnd() : text;
      const lines = (sources.get(origin) ?? plain).split("\n");
      kept.push(...lines.map((part) => ({ text: part, origin })));
    }
  }
  const source = sourceOf(kept);
  const cuts = cutsIn(source);
  return readLines(source).map((line, index) => ({
    ...line,
    origin: kept[index]?.origin ?? 1,
    stated: kept[index]?.stated?.trim(),
    isHidden: cuts.some(([from, to]) => from <= line.from && line.from < to),
  }));
}

export function sourceOf(lines: readonly { text: string }[]): string {
  return lines.map(({ text }) => text).join("\n");
}

/** A snippet as plain twoslash source: directives expanded, results stripped. */
export function prepareSnippet(code: string): string {
  return sourceOf(prepareLines(code));
}

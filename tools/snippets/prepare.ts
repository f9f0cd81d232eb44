import { expandSources } from "./source-directive.js";

/** A line of plain twoslash source. */
export interface PreparedLine {
  readonly text: string;
  /** The line of the written snippet that it comes from, counted from 1. */
  readonly origin: number;
  /** On a `^?` line: the result that the author stated, or "". */
  readonly stated?: string;
}

const query = /^(\s*\/\/\s*\^\?)(.*)$/;
/** A comment that is no twoslash notation. */
const comment = /^\s*\/\/(?!\s*(?:\^|@|---cut))(.*)$/;

/** Expands `// @source:` and takes each stated result off its `^?`. */
export function prepareLines(code: string): PreparedLine[] {
  const lines = code.trimEnd().split(/\r?\n/);
  const sources = expandSources(lines);
  const prepared: PreparedLine[] = [];
  for (let index = 0; index < lines.length; index++) {
    const written = lines[index] ?? "";
    const origin = index + 1;
    const [, marker, result = ""] = query.exec(written) ?? [];
    if (marker === undefined) {
      for (const text of (sources.get(index) ?? written).split("\n")) {
        prepared.push({ text, origin });
      }
      continue;
    }
    let stated = result;
    for (let next; (next = comment.exec(lines[index + 1] ?? "")); index++) {
      stated += `\n${next[1] ?? ""}`;
    }
    prepared.push({ text: marker, origin, stated: stated.trim() });
  }
  return prepared;
}

export function sourceOf(lines: readonly PreparedLine[]): string {
  return lines.map(({ text }) => text).join("\n");
}

/** A snippet as plain twoslash source: directives expanded, results stripped. */
export function prepareSnippet(code: string): string {
  return sourceOf(prepareLines(code));
}

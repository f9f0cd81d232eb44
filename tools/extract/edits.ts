import type ts from "typescript";

export interface Edit extends ts.TextRange {
  readonly text: string;
}

/** `range` of `source`, with edits that lie inside it and do not overlap. */
export function applyEdits(
  source: string,
  range: ts.TextRange,
  edits: readonly Edit[],
): string {
  let result = "";
  let done = range.pos;
  for (const edit of edits.toSorted((a, b) => a.pos - b.pos || a.end - b.end)) {
    result += source.slice(done, edit.pos) + edit.text;
    done = edit.end;
  }
  return result + source.slice(done, range.end);
}

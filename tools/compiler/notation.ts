// The one reader of twoslash's comments. Pages load it, so it imports no compiler.

/** The text between two offsets. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** `// @name` or `// @name: value`. */
export interface Flag {
  readonly name: string;
  readonly value: string | undefined;
  /** Words follow the name with no colon, so it may be an ordinary comment. */
  readonly lacksColon: boolean;
}

/** A line of a text, and the notation that it holds, if any. */
export interface Line extends Span {
  /** Counted from 1. */
  readonly line: number;
  readonly text: string;
  readonly flag?: Flag;
  /** `// ^?`, with the offset that its caret points at, if there is code there. */
  readonly query?: { readonly target: number | undefined };
  /** `// ---cut---`, or one of its variants. */
  readonly isCut: boolean;
}

function flagIn(text: string): Flag | undefined {
  const [, name, colon, value] =
    /^\/\/\s*@(?!ts-)([\w-]+)\s*(:?)\s*(.*)$/.exec(text.trim()) ?? [];
  if (name === undefined) return undefined;
  return { name, value: value || undefined, lacksColon: !colon && !!value };
}

export function readLines(code: string): Line[] {
  let above: Span = { from: 0, to: 0 };
  let from = 0;
  return code.split("\n").map((text, index) => {
    const span = { from, to: from + text.length };
    from = span.to + 1;
    const isCut = /^\s*\/\/\s?---cut[\w-]*---\s*$/.test(text);
    const line = { ...span, line: index + 1, text, isCut };
    if (!/^\s*\/\/\s*\^\?/.test(text)) {
      above = span;
      return { ...line, flag: flagIn(text) };
    }
    const caret = above.from + text.indexOf("^");
    return { ...line, query: { target: caret < above.to ? caret : undefined } };
  });
}

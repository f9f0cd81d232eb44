/** A fenced block of TypeScript. */
export interface Snippet {
  readonly code: string;
  /** What follows the opening fence, such as `ts twoslash`. */
  readonly info: string;
  /** The line of the opening fence, counted from 1. */
  readonly line: number;
}

export function isTypeScript(info: string): boolean {
  return /^(?:[cm]?ts|tsx|typescript)(?!\w)/i.test(info.trim());
}

export function isTwoslash(info: string): boolean {
  return isTypeScript(info) && /\stwoslash\b/.test(info);
}

/** The TypeScript blocks of a Markdown text, also in lists and quotations. */
export function snippetsOfMarkdown(text: string): Snippet[] {
  const lines = text.split(/\r?\n/);
  const snippets: Snippet[] = [];
  for (let index = 0; index < lines.length; index++) {
    const opening = /^((?:[\s>]|[-*+] |\d+\. )*)(`{3,}(?!.*`)|~{3,})(.*)$/.exec(
      lines[index] ?? "",
    );
    if (!opening) continue;
    const [, prefix = "", fence = "", info = ""] = opening;
    const closing = new RegExp(`^[\\s>]*${fence}+\\s*$`);
    const margin = new RegExp(`^[\\s>]{0,${prefix.length}}`);
    const line = index + 1;
    const body: string[] = [];
    while (++index < lines.length && !closing.test(lines[index] ?? "")) {
      body.push((lines[index] ?? "").replace(margin, ""));
    }
    if (isTypeScript(info)) {
      snippets.push({ code: body.join("\n"), info: info.trim(), line });
    }
  }
  return snippets;
}

/** The TypeScript blocks in the doc comments of a source text. */
export function snippetsOfDocComments(text: string): Snippet[] {
  return Array.from(text.matchAll(/^[ \t]*\/\*\*([^]*?)\*\//gm)).flatMap(
    ({ 1: comment = "", index }) => {
      const linesAbove = text.slice(0, index).split("\n").length - 1;
      return snippetsOfMarkdown(comment.replace(/^[ \t]*\* ?/gm, "")).map(
        (snippet) => ({ ...snippet, line: snippet.line + linesAbove }),
      );
    },
  );
}

import { partsOf } from "../../../tools/marked-text.js";
import type { Span } from "../../../tools/compiler/notation.js";
import { indentOf, linesOf, splitAt, type Run } from "../highlight.js";

// Vue leaves static HTML out of a page's script only if it knows each attribute,
// and it does not know `role`. So what is built here uses native elements.

export function escape(text: string): string {
  return text.replace(
    /[&<>"]/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}

/** A sentence in which backticks mark code. */
export function prose(text: string): string {
  return partsOf(text)
    .map((part, index) =>
      index % 2 === 1 ? `<code>${escape(part)}</code>` : escape(part),
    )
    .join("");
}

function runsHtml(runs: readonly Run[]): string {
  return runs
    .map(({ text, className }) =>
      className
        ? `<span class="${className}">${escape(text)}</span>`
        : escape(text),
    )
    .join("");
}

function lineHtml(runs: readonly Run[], active: Span): string {
  const indent = indentOf(runs);
  const [before, within, after] = splitAt(runs, active);
  const marked = within.length > 0 ? `<mark>${runsHtml(within)}</mark>` : "";
  const style = indent > 0 ? ` style="--indent:${indent}"` : "";
  return `<span class="live-line"${style}>${runsHtml(before)}${marked}${runsHtml(after)}\n</span>`;
}

interface CodeOptions {
  readonly active?: Span;
  /** See `runsOf`. */
  readonly before?: string;
  readonly attributes?: string;
}

/** A block of coloured code. */
export function codeHtml(
  code: string,
  { active = { from: 0, to: 0 }, before, attributes = "" }: CodeOptions = {},
): string {
  const lines = linesOf(code.trimEnd(), before).map((runs) =>
    lineHtml(runs, active),
  );
  return `<pre class="live-code" ${attributes}><code>${lines.join("")}</code></pre>`;
}

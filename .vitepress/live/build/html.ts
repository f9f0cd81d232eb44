import { partsOf } from "../../../tools/marked-text.js";
import type { Span } from "../../../tools/compiler/notation.js";
import { indentOf, linesOf, type Run } from "../highlight.js";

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

/** The part of `runs` that lies between two offsets. */
function between(runs: readonly Run[], from: number, to: number): string {
  return runs
    .map((run) => {
      const text = run.text.slice(
        Math.max(from - run.from, 0),
        Math.max(to - run.from, 0),
      );
      return text && run.className
        ? `<span class="${run.className}">${escape(text)}</span>`
        : escape(text);
    })
    .join("");
}

function lineHtml(runs: readonly Run[], active: Span): string {
  const indent = indentOf(runs);
  const from = Math.max(active.from, (runs[0]?.from ?? 0) + indent);
  const to = Math.max(active.to, from);
  const marked = between(runs, from, to);
  const style = indent > 0 ? ` style="--indent:${indent}"` : "";
  return `<span class="live-line"${style}>${between(runs, 0, from)}${
    marked && `<mark>${marked}</mark>`
  }${between(runs, to, Infinity)}\n</span>`;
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

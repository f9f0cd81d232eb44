import { findCutNotations } from "twoslash/core";
import { prepareSnippet } from "../../../tools/snippets/prepare.js";
import type { Range, SnippetData } from "../data.js";

/** Lines that instruct the page's renderer, and mean nothing in an editor. */
const notation = /^\s*\/\/\s?(?:---cut[\w-]*---\s*$|@errors:)/;
const flag = /^\/\/\s?@\w+(?::.+)?$/;

/** A block of an article as the editor holds it: whole, with its set-up marked. */
export function editableSnippet(written: string): SnippetData {
  const source = prepareSnippet(written);
  const cuts = findCutNotations(source, { removals: [] });
  const hidden: Range[] = [];
  let code = "";
  let offset = 0;
  for (const line of source.split("\n")) {
    const isCut = cuts.some(([from, to]) => from <= offset && offset < to);
    offset += line.length + 1;
    if (notation.test(line)) continue;
    if (isCut || flag.test(line)) {
      const continues = hidden.at(-1)?.to === code.length - 1;
      const from = (continues ? hidden.pop()?.from : undefined) ?? code.length;
      hidden.push({ from, to: code.length + line.length });
    }
    code += `${line}\n`;
  }
  return {
    code: code.slice(0, -1),
    hidden: hidden.filter(({ from, to }) => from < to),
  };
}

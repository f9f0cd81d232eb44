import type { Span } from "../../../tools/compiler/notation.js";
import { prepareLines } from "../../../tools/snippets/prepare.js";
import type { SnippetData } from "../data.js";

/** A block of an article as the editor holds it: whole, with its set-up marked. */
export function editableSnippet(written: string): SnippetData {
  const hidden: Span[] = [];
  let code = "";
  for (const { text, flag, isCut, isHidden } of prepareLines(written)) {
    // These instruct the page's renderer, and mean nothing in an editor.
    if (isCut || flag?.name === "errors") continue;
    if (isHidden || flag?.lacksColon === false) {
      const continues = hidden.at(-1)?.to === code.length - 1;
      const from = (continues ? hidden.pop()?.from : undefined) ?? code.length;
      hidden.push({ from, to: code.length + text.length });
    }
    code += `${text}\n`;
  }
  return {
    code: code.slice(0, -1),
    hidden: hidden.filter(({ from, to }) => from < to),
  };
}

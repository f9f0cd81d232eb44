import type { ShikiTransformerContext, ThemedToken } from "shiki";
import type { NodeHover } from "twoslash";
import { layOut } from "../../tools/compiler/print.js";
import type { Card, Run } from "./card.js";

/** The name of a token's colour, unless that is the plain one. */
export const kindOf = (color = ""): string | undefined =>
  /--code-(?!text)(\w+)/.exec(color)?.[1];

function runsOfLines(lines: readonly ThemedToken[][]): Run[] {
  const runs: [text: string, kind?: string][] = [];
  const tokens = lines.flatMap(
    (line, index): Pick<ThemedToken, "content" | "color">[] =>
      index === 0 ? line : [{ content: "\n" }, ...line],
  );
  for (const { content, color } of tokens) {
    const kind = kindOf(color);
    const last = runs.at(-1);
    if (last && (last[1] === kind || content.trim() === "")) last[0] += content;
    else runs.push(kind ? [content, kind] : [content]);
  }
  return runs;
}

const highlighted = new Map<string, Run[]>();

/** An answer of the compiler, such as `(property) id: string`, in colour. */
export function runsOf(shiki: ShikiTransformerContext, answer: string): Run[] {
  const known = highlighted.get(answer);
  if (known) return known;
  const [, label = "", code = ""] =
    /^(\([a-z ]+\) )?([^]*)$/.exec(layOut(answer)) ?? [];
  // A member or a parameter is no statement: the grammar needs its place.
  const isMember =
    /property|method|parameter\b/.test(label) && !/type/.test(label);
  const { tokens } = shiki.codeToTokens(code, {
    ...shiki.options,
    lang: "ts",
    grammarContextCode:
      isMember || code.startsWith("this:") ? "interface I {" : undefined,
  });
  const runs = runsOfLines(tokens);
  if (label) runs.unshift([label, "comment"]);
  highlighted.set(answer, runs);
  return runs;
}

/**
 * An imported generic type by its name and parameters. Its body names private
 * helpers, and says less than its doc comment.
 */
function withoutBody(answer: string): string {
  if (!/^\(alias\) type [\w$]+</.test(answer)) return answer;
  let depth = 0;
  for (const { 0: mark, index } of answer.matchAll(/"[^"]*"|=>|[<>]/g)) {
    if (mark === "<") depth++;
    if (mark === ">" && --depth === 0) return answer.slice(0, index + 1);
  }
  return answer;
}

export function cardOf(shiki: ShikiTransformerContext, hover: NodeHover): Card {
  const docs = hover.docs
    ?.split(/\n\s*\n/)[0]
    ?.replace(/\{@link\s+([^}]*?)\s*\}/g, "`$1`")
    .replace(/\s+/g, " ");
  const answer = docs ? withoutBody(hover.text) : hover.text;
  return { code: runsOf(shiki, answer), docs };
}

import type { MarkdownRenderer } from "vitepress";

/** The most characters that fit on a line of a narrow list. */
const short = 24;

/** Keeps code such as `--force` or `T extends U` from breaking across lines. */
export function keepShortCodeWhole(md: MarkdownRenderer): void {
  md.core.ruler.push("short-code", ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      if (token.type === "code_inline" && token.content.length <= short) {
        token.attrJoin("class", "short");
      }
    }
  });
}

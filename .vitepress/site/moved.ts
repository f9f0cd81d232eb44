import fs from "node:fs";
import type { MarkdownEnv, MarkdownRenderer } from "vitepress";
import { fromRoot } from "../../tools/paths.js";

/** For each page, the anchors that it was released with, and where each is now. */
const moved = JSON.parse(
  fs.readFileSync(fromRoot(".vitepress/site/moved.json"), "utf8"),
) as Readonly<Record<string, Readonly<Record<string, string>> | undefined>>;

/**
 * Ends a page with a link for each section that has moved, under the section's
 * old anchor. The theme follows it, and shows it where JavaScript is off.
 */
export function linkMovedSections(md: MarkdownRenderer, base: string): void {
  md.core.ruler.push("moved", ({ tokens, Token, env, inlineMode }) => {
    const { relativePath = "" } = env as Partial<MarkdownEnv>;
    // An exercise's text is parsed with its page's `env`, and has no title.
    if (inlineMode || !tokens.some(({ tag }) => tag === "h1")) return;
    for (const [id, link] of Object.entries(moved[relativePath] ?? {})) {
      const token = new Token("html_block", "", 0);
      token.content = `<a class="moved" id="${id}" href="${base}${link.slice(1)}">This section has moved.</a>\n`;
      tokens.push(token);
    }
  });
}

import type { MarkdownRenderer } from "vitepress";
import type { Addresses } from "./environment.js";

/** Writes the addresses that a build knows into the pages' shell commands. */
export function fillPlaceholders(
  md: MarkdownRenderer,
  { site, repository }: Addresses,
): void {
  const values = Object.entries({
    "<repository-url>": repository && `${repository}.git`,
    "<this site>/": site?.href,
  });
  md.core.ruler.push("placeholders", ({ tokens }) => {
    for (const token of tokens) {
      if (token.type !== "fence" || !/^sh\b/.test(token.info)) continue;
      for (const [placeholder, value] of values) {
        if (value) token.content = token.content.replaceAll(placeholder, value);
      }
    }
  });
}

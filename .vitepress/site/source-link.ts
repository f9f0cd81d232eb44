import type { DefaultTheme } from "vitepress";
import { readExports } from "../../tools/declarations/exports.js";

/** The branch that the site is published from. */
const branch = "main";

/**
 * The address of what a page is made from. The reference's Markdown is not in
 * the repository, so its pages lead to the declarations.
 */
export function sourceOf(page: string, repository: string): string {
  if (page === "reference/index.md")
    return `${repository}/tree/${branch}/types`;
  const item = readExports().find(
    ({ slug }) => page === `reference/${slug}.md`,
  );
  return `${repository}/blob/${branch}/${item?.file ?? `docs/${page}`}`;
}

export const sourceLink: DefaultTheme.EditLink = {
  text: "View the source on GitHub",
  // This function is sent to the browser as text, so it uses nothing outside.
  pattern: ({ frontmatter }) => frontmatter.source as string,
};

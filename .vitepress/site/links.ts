import fs from "node:fs";
import path from "node:path";

const origin = "http://site.invalid";

function valuesOf(html: string, attribute: RegExp): string[] {
  return Array.from(html.matchAll(attribute), ([, value = ""]) =>
    value.replaceAll("&amp;", "&"),
  );
}

/**
 * The links of a built site that lead to no file, or to no heading. VitePress
 * checks neither fragments, nor the links of the sidebar and of components.
 */
export function deadLinksOf(folder: string, base: string): string[] {
  const files = new Set(
    fs
      .readdirSync(folder, { recursive: true, encoding: "utf8" })
      .map((file) => file.replaceAll(path.sep, "/")),
  );
  const pages = new Map(
    [...files]
      .filter((file) => file.endsWith(".html"))
      .map((file) => {
        const html = fs.readFileSync(path.join(folder, file), "utf8");
        const ids = new Set(valuesOf(html, /<\w[^<>]*?\sid="([^"]*)"/g));
        const links = new Set(valuesOf(html, /<a\b[^<>]*?\shref="([^"]*)"/g));
        return [file, { ids, links }];
      }),
  );

  function isAlive(link: string, page: string): boolean {
    const url = new URL(link, origin + base + page);
    if (url.origin !== origin) return true;
    if (!url.pathname.startsWith(base)) return false;
    const target = decodeURIComponent(url.pathname.slice(base.length));
    const ids = [target, `${target}.html`, `${target}index.html`]
      .map((file) => pages.get(file)?.ids)
      .find((found) => found !== undefined);
    if (!ids) return files.has(target);
    const fragment = decodeURIComponent(url.hash.slice(1));
    // The playground keeps its code in the fragment.
    return fragment === "" || target === "playground" || ids.has(fragment);
  }

  // A link of the sidebar is on every page, and is reported once.
  const dead = new Map<string, string>();
  for (const [page, { links }] of pages) {
    for (const link of links) {
      if (!dead.has(link) && !isAlive(link, page)) dead.set(link, page);
    }
  }
  return Array.from(dead, ([link, page]) => `${page}: ${link}`);
}

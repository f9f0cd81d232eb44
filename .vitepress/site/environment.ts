import fs from "node:fs";
import path from "node:path";
import { fromRoot } from "../../tools/paths.js";

/** The path that the site is served under, from the value of `DOCS_BASE`. */
export function baseOf(setting = ""): string {
  if (!/^[\w./~-]*$/.test(setting)) {
    throw new Error(
      `DOCS_BASE must be a path such as /type-anatomy/, not "${setting}".`,
    );
  }
  return path.posix.join("/", setting, "/");
}

/** The pages to leave out, given the list in `DOCS_PAGES` of those to build. */
export function excludedPages(setting = ""): string[] {
  const wanted = setting
    .split(",")
    .map((page) => page.trim())
    .filter((page) => page !== "");
  if (wanted.length === 0) return [];
  const pages = fs
    .readdirSync(fromRoot("docs"), { recursive: true, encoding: "utf8" })
    .map((page) => page.replaceAll(path.sep, "/"))
    .filter((page) => page.endsWith(".md"));
  const missing = wanted.filter((page) => !pages.includes(page));
  if (missing.length > 0) {
    throw new Error(
      `DOCS_PAGES names pages that are not in docs/: ${missing.join(", ")}. Write them as in guide/concepts.md.`,
    );
  }
  return pages.filter((page) => !wanted.includes(page));
}

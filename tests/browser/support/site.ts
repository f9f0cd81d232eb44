import fs from "node:fs";
import path from "node:path";
import { inject } from "vitest";

/** The folder of the build under test. */
export const siteFolder: string = inject("site").folder;

/** The address of a path of the site, such as `/guide/concepts`. */
export function urlOf(sitePath: string): string {
  return inject("site").url + sitePath.replace(/^\//, "");
}

/** The path of every page that was built: `/`, `/guide/concepts` and so on. */
export const pages: string[] = fs
  .readdirSync(siteFolder, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".html") && file !== "404.html")
  .map((file) => `/${file.replaceAll(path.sep, "/")}`)
  .map((file) => file.replace(/(?:(?<=\/)index)?\.html$/, ""))
  .sort();

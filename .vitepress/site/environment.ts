import fs from "node:fs";
import path from "node:path";
import { fromRoot } from "../../tools/paths.js";

/** Where a build will be published. Either address may be unknown. */
export interface Addresses {
  /** The path that the site is served under, with both its slashes. */
  readonly base: string;
  /** The home page, ending in `base`. */
  readonly site: URL | undefined;
  /** The repository's page on GitHub, with no final slash. */
  readonly repository: string | undefined;
}

/** The path that the site is served under, from the value of `DOCS_BASE`. */
export function baseOf(setting = ""): string {
  if (!/^[\w./~-]*$/.test(setting)) {
    throw new Error(
      `DOCS_BASE must be a path such as /type-anatomy/, not "${setting}".`,
    );
  }
  return path.posix.join("/", setting, "/");
}

/** Refuses a query, a fragment and a password, which would be on every page. */
function urlOf(name: string, setting: string, example: string): URL {
  const isPlain = /^https?:\/\/[^/?#@\s]+[\w./~-]*$/.test(setting);
  if (isPlain && URL.canParse(setting)) return new URL(setting);
  throw new Error(
    `${name} must be an address such as ${example}: http or https, a host and a plain path, and nothing else.`,
  );
}

function siteOf(setting: string): URL {
  const example = "https://owner.github.io/type-anatomy/";
  const url = urlOf("DOCS_URL", setting, example);
  url.pathname = baseOf(url.pathname);
  return url;
}

function repositoryOf(setting: string): string {
  const example = "https://github.com/owner/type-anatomy";
  const { origin, pathname } = urlOf("DOCS_REPOSITORY", setting, example);
  const name = pathname.replace(/(\.git)?\/*$/, "");
  if (/^(\/[^/]+){2}$/.test(name)) return origin + name;
  throw new Error(
    `DOCS_REPOSITORY must end in an owner and a name, as in ${example}.`,
  );
}

/** The addresses that the environment gives. An empty variable counts as unset. */
export function addressesOf({
  DOCS_BASE,
  DOCS_URL,
  DOCS_REPOSITORY,
}: NodeJS.ProcessEnv): Addresses {
  const site = DOCS_URL ? siteOf(DOCS_URL) : undefined;
  const base = site?.pathname ?? baseOf(DOCS_BASE);
  if (DOCS_BASE && baseOf(DOCS_BASE) !== base) {
    throw new Error(
      `DOCS_BASE is ${DOCS_BASE}, but the path of DOCS_URL is ${base}. Set DOCS_URL alone.`,
    );
  }
  const repository = DOCS_REPOSITORY
    ? repositoryOf(DOCS_REPOSITORY)
    : undefined;
  return { base, site, repository };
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

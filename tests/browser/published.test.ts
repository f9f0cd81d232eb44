import { exec } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { promisify } from "node:util";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import sirv from "sirv";
import { beforeAll, expect, onTestFinished } from "vitest";
import { fromRoot, root } from "../../tools/paths.js";
import { violationsOf } from "./support/axe.js";
import { hydrated, test } from "./support/visit.js";

const folder = ".scratch/published-site";
const repository = "https://github.com/owner/repo";

/** The pages to build, by their path from the home page. */
const pages = {
  "": "index.md",
  "guide/copying": "guide/copying.md",
  "guide/getting-started": "guide/getting-started.md",
  "reference/model": "reference/model.md",
};

let home: string;

// The server comes first, so that the build is given its real address.
beforeAll(async () => {
  const files = sirv(fromRoot(folder), { dev: true });
  const server = http.createServer((request, response) => {
    if (request.url?.startsWith("/repo/")) {
      request.url = request.url.slice("/repo".length);
      files(request, response);
    } else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  home = `http://127.0.0.1:${(server.address() as AddressInfo).port}/repo/`;
  await promisify(exec)(`npm run docs:build -- --outDir ${folder}`, {
    cwd: root,
    env: {
      ...process.env,
      DOCS_BASE: "",
      DOCS_PAGES: Object.values(pages).join(),
      // As actions/configure-pages gives it.
      DOCS_URL: home.slice(0, -1),
      DOCS_REPOSITORY: repository,
    },
  });
  return () => {
    server.close().closeAllConnections();
  };
}, 300_000);

/** Opens a page. The test fails if that asks for anything that the site lacks. */
async function visit(
  browser: Browser,
  path: string,
  options?: BrowserContextOptions,
): Promise<Page> {
  const page = await browser.newPage(options);
  const failed: string[] = [];
  page.on("response", (response) => {
    if (response.status() >= 400) failed.push(response.url());
  });
  await page.route(
    (url) => !url.href.startsWith(home),
    (route) => {
      failed.push(route.request().url());
      return route.abort();
    },
  );
  onTestFinished(async () => {
    expect(failed).toEqual([]);
    await page.close();
  });
  await page.goto(home + path);
  return page;
}

const withoutScripts = { javaScriptEnabled: false };
const canonicalOf = (page: Page) =>
  page.locator("link[rel=canonical]").getAttribute("href");
const cardOf = (page: Page, name: string) =>
  page.locator(`meta[property="og:${name}"]`).getAttribute("content");
const sourceOf = (page: Page) =>
  page.getByRole("link", { name: "View the source" }).getAttribute("href");

test("the sitemap lists each page at its canonical address", async ({
  browser,
}) => {
  const sitemap = await (await fetch(`${home}sitemap.xml`)).text();
  expect(sitemap.match(/(?<=<loc>)[^<]*/g)?.sort()).toEqual(
    Object.keys(pages).map((path) => home + path),
  );
  for (const path of Object.keys(pages)) {
    const page = await visit(browser, path, withoutScripts);
    expect(await canonicalOf(page)).toBe(home + path);
    expect(await cardOf(page, "url")).toBe(home + path);
  }
});

test("a social card has the page's own words, and a picture", async ({
  browser,
}) => {
  const page = await visit(browser, "guide/copying", withoutScripts);
  expect(await cardOf(page, "title")).toBe("Copying a type");
  expect(await cardOf(page, "description")).toMatch(/^Take any type/);
  const image = await fetch((await cardOf(page, "image")) ?? "");
  expect(image.headers.get("content-type")).toBe("image/png");
});

test("the commands and the registry have real addresses", async ({
  browser,
}) => {
  const textOf = async (path: string) =>
    (await visit(browser, path, withoutScripts)).locator("main").innerText();
  const start = await textOf("guide/getting-started");
  const copying = await textOf("guide/copying");
  expect(start).toContain(`npm install --save-dev "git+${repository}.git"`);
  expect(copying).toContain(`npx shadcn add ${home}r/union-to-array.json`);
  expect(start + copying).not.toMatch(/<repository-url>|<this site>/);
  expect(await (await fetch(`${home}r/registry.json`)).json()).toMatchObject({
    homepage: home,
  });
});

test("the source link and the canonical address follow the reader", async ({
  browser,
}) => {
  const page = await visit(browser, "guide/getting-started");
  await hydrated(page);
  expect(await sourceOf(page)).toBe(
    `${repository}/blob/main/docs/guide/getting-started.md`,
  );
  expect(await violationsOf(page)).toEqual([]);

  await page.getByRole("link", { name: "copy single types" }).click();
  await expect.poll(() => canonicalOf(page)).toBe(`${home}guide/copying`);
  expect(await sourceOf(page)).toBe(
    `${repository}/blob/main/docs/guide/copying.md`,
  );
});

test("a reference page links to the declaration", async ({ browser }) => {
  const page = await visit(browser, "reference/model", withoutScripts);
  const file = (await sourceOf(page))?.replace(`${repository}/blob/main/`, "");
  expect(fs.readFileSync(fromRoot(file ?? ""), "utf8")).toMatch(
    /^export \w+ Model\b/m,
  );
});

import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import type { SnippetData } from "../../../.vitepress/live/data.js";
import { packsFor, type Pack } from "../../../.vitepress/live/packs.js";
import { Service } from "../../../.vitepress/live/worker/service.js";
import { pages, siteFolder } from "../support/site.js";
import { test } from "../support/visit.js";

// The worker's code runs here in Node, on the very files that the build serves.

const read = (file: string): string =>
  fs.readFileSync(path.join(siteFolder, file), "utf8");

const htmlOf = (page: string): string =>
  read(`${page.replace(/\/$/, "/index")}.html`);

const service = new Service();
const installed = new Set<string>();

function install(name: string): void {
  if (installed.has(name)) return;
  installed.add(name);
  const file = fs
    .readdirSync(path.join(siteFolder, "assets/live"))
    .find((candidate) => candidate.startsWith(`${name}.`));
  service.install(JSON.parse(read(`assets/live/${file ?? name}`)) as Pack);
}

const spaced = (text: string): string => text.replace(/\s+/g, " ").trim();

function inEditor(source: string) {
  const { code, hidden } = JSON.parse(read(source)) as SnippetData;
  packsFor(code).forEach(install);
  const { diagnostics, results } = service.check({ code });
  const isShown = (at: number) =>
    !hidden.some(({ from, to }) => from <= at && at <= to);
  return {
    errors: diagnostics
      .map(({ from, code = 0, message }) =>
        spaced(`${isShown(from) ? "" : "Hidden: "}Error TS${code} ${message}`),
      )
      .sort(),
    results: results.map(({ text = "" }) => spaced(`Result: ${text}`)),
  };
}

test.for(pages.filter((page) => htmlOf(page).includes('class="live-edit')))(
  "%s: every snippet gives the page's errors and results in the editor",
  async (sitePath, { browser }) => {
    const page = browser.contexts()[0]?.pages()[0] ?? (await browser.newPage());
    const blocks = await page.evaluate((html) => {
      const parsed = new DOMParser().parseFromString(html, "text/html");
      return [...parsed.querySelectorAll("pre.twoslash")].map((block) => {
        const [errors = [], results = []] = ["error", "result"].map((kind) =>
          [...block.querySelectorAll(`.twoslash-${kind}`)].map(
            (note) => note.textContent,
          ),
        );
        const edit = block.parentElement?.querySelector("[data-src]");
        return {
          source: edit?.getAttribute("data-src") ?? "",
          errors,
          results,
        };
      });
    }, htmlOf(sitePath));
    expect(blocks).not.toEqual([]);
    for (const { source, errors, results } of blocks) {
      expect(inEditor(source), source).toEqual({
        errors: errors.map(spaced).sort(),
        results: results.map(spaced),
      });
    }
  },
);

import { expect, test } from "vitest";
import { baseOf, excludedPages } from "../../.vitepress/site/environment.js";
import { fromRoot } from "../../tools/paths.js";
import { findChromium } from "../../tools/chromium.js";

test("DOCS_BASE is a path, with or without its slashes", () => {
  expect([undefined, "/", "docs", "/a/b/"].map(baseOf)).toEqual([
    "/",
    "/",
    "/docs/",
    "/a/b/",
  ]);
  expect(() => baseOf("https://example.com/docs/")).toThrow(/must be a path/);
});

test("DOCS_PAGES leaves out the other pages, and refuses an unknown one", () => {
  expect(excludedPages(undefined)).toEqual([]);
  expect(excludedPages("index.md")).toContain("guide/getting-started.md");
  expect(excludedPages("index.md")).not.toContain("index.md");
  expect(() => excludedPages("index.md, gone.md")).toThrow(/: gone\.md\./);
});

test("CHROME_PATH names the browser, and a missing one is explained", () => {
  expect(findChromium({ CHROME_PATH: process.execPath })).toBe(
    process.execPath,
  );
  expect(() => findChromium({ CHROME_PATH: fromRoot("docs") })).toThrow(
    /not a program/,
  );
  expect(() => findChromium({ PATH: fromRoot("docs") })).toThrow(
    /set CHROME_PATH/,
  );
});

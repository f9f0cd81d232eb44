import { expect, test } from "vitest";
import {
  addressesOf,
  baseOf,
  excludedPages,
} from "../../.vitepress/site/environment.js";
import { fromRoot } from "../../tools/paths.js";
import { findChromium } from "../../tools/browsers.js";

test("DOCS_BASE is a path, with or without its slashes", () => {
  expect([undefined, "/", "docs", "/a/b/"].map(baseOf)).toEqual([
    "/",
    "/",
    "/docs/",
    "/a/b/",
  ]);
  expect(() => baseOf("https://example.com/docs/")).toThrow(/must be a path/);
});

test.each([
  ["a project site", "https://owner.github.io/repo", "/repo/"],
  ["a user site", "https://owner.github.io", "/"],
  ["a custom domain", "https://types.example", "/"],
  ["a project under a custom domain", "http://types.example/Re.po", "/Re.po/"],
])("DOCS_URL gives the base of %s", (_, url, path) => {
  for (const DOCS_URL of [url, `${url}/`]) {
    const { base, site } = addressesOf({ DOCS_URL });
    expect([base, site?.href]).toEqual([path, `${url}/`]);
  }
});

test("with no address, there is only a base", () => {
  expect(addressesOf({})).toEqual({ base: "/" });
  expect(
    addressesOf({ DOCS_BASE: "docs", DOCS_URL: "", DOCS_REPOSITORY: "" }),
  ).toEqual({ base: "/docs/" });
});

test.each(["", "/", ".git"])("DOCS_REPOSITORY may end in %j", (ending) => {
  const url = "https://github.com/owner/owner.github.io";
  expect(addressesOf({ DOCS_REPOSITORY: url + ending }).repository).toBe(url);
});

test.each([
  [{ DOCS_URL: "types.example/repo" }, "DOCS_URL must be an address"],
  [{ DOCS_URL: "https://types.example/?a" }, "DOCS_URL must be an address"],
  [{ DOCS_URL: "https://types.example:port" }, "DOCS_URL must be an address"],
  [{ DOCS_URL: "https://types.example/a", DOCS_BASE: "/b/" }, "DOCS_URL alone"],
  [{ DOCS_REPOSITORY: "owner/repo" }, "DOCS_REPOSITORY must be an address"],
  [{ DOCS_REPOSITORY: "https://me:secret@git.example/a/b" }, "nothing else"],
  [{ DOCS_REPOSITORY: "https://github.com/owner" }, "an owner and a name"],
])("refuses %j", (environment, message) => {
  expect(() => addressesOf(environment)).toThrow(message);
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

import { expect, test } from "vitest";
import { deadLinksOf } from "../../.vitepress/site/links.js";
import { withScratch } from "../../tools/compiler/scratch.js";

const linksTo = (...targets: string[]): string =>
  targets.map((target) => `<a class="link" href="${target}">`).join("");

test("finds links to a missing page, file or heading, and outside the base", async () => {
  const dead = [
    "/base/gone",
    "/base/r/gone.json",
    "./a#gone",
    "#gone",
    "/guide/a",
  ];
  const alive = [
    "/base/",
    "/base/r/a.json",
    "./a#here",
    "#top",
    "https://example.com/gone",
  ];
  const site = {
    "index.html": "",
    "r/a.json": "{}",
    "guide/a.html": '<h2 id="here">',
    "guide/b.html": `<h1 id="top">${linksTo(...alive, ...dead)}`,
  };
  expect(
    await withScratch(site, (folder) => deadLinksOf(folder, "/base/")),
  ).toEqual(dead.map((link) => `guide/b.html: ${link}`));
});

test("a relative link that is dead on one page only is found", async () => {
  const site = {
    "a.html": `<h1 id="top">${linksTo("#top")}`,
    "b.html": linksTo("#top"),
  };
  expect(await withScratch(site, (folder) => deadLinksOf(folder, "/"))).toEqual(
    ["b.html: #top"],
  );
});

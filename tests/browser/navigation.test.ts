import { expect } from "vitest";
import { violationsOf } from "./support/axe.js";
import { urlOf } from "./support/site.js";
import { phone, test } from "./support/visit.js";

const guide = "/guide/getting-started";

const five = [
  "Methods",
  "ResolvedMethods",
  "KeysOfTypes",
  "UnionToArray",
  "MergePluginSchemas",
];

test.for([
  ["the home page", "/", "main li"],
  ["the sidebar", guide, ".VPSidebar"],
] as const)(
  "%s lists the five types first",
  async ([, path, list], { open }) => {
    const { page } = await open(path);
    const links = page.locator(`${list} a[href*="/deep-dives/"]`);
    expect((await links.allInnerTexts()).slice(0, 5)).toEqual(five);
  },
);

test("the keyboard skips to the article, and switches the mode", async ({
  open,
}) => {
  const { page } = await open(guide);
  await page.keyboard.press("Tab");
  expect(await page.locator(":focus").innerText()).toBe("Skip to content");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  expect(await page.locator("#VPContent :focus").count()).toBe(1);

  await page.getByRole("switch").press("Enter");
  await expect.poll(() => page.locator("html.dark").count()).toBe(1);
});

test("a phone reaches the other pages through the menu", async ({ open }) => {
  const { page, errors } = await open(guide, phone);
  await page.getByRole("button", { name: "Menu", exact: true }).last().tap();
  expect(await violationsOf(page)).toEqual([]);
  await page
    .locator(".VPSidebar")
    .getByRole("link", { name: "Concepts" })
    .tap();
  await page.getByRole("heading", { level: 1, name: "Concepts" }).waitFor();
  expect(errors).toEqual([]);
});

test("a phone without JavaScript has the sidebar under the article", async ({
  open,
}) => {
  const { page } = await open(guide, { ...phone, javaScriptEnabled: false });
  await page
    .locator(".VPSidebar")
    .getByRole("link", { name: "Concepts" })
    .tap();
  await expect.poll(() => page.url()).toBe(urlOf("/guide/concepts"));
});

test("an unknown address gets a page that leads home", async ({ open }) => {
  const { page } = await open("/no-such-page");
  expect(await violationsOf(page)).toEqual([]);
  await page.getByRole("link", { name: "Home", exact: true }).click();
  await expect.poll(() => page.url()).toBe(urlOf("/"));
});

test.for([
  ["/guide/", "Getting started", guide],
  ["/learn/", "1. Generics as functions", "/learn/generics"],
  ["/deep-dives/", "Methods", "/deep-dives/methods"],
] as const)("%s lists its pages", async ([folder, name, first], { open }) => {
  const { page, errors } = await open(folder);
  await page.locator("main").getByRole("link", { name, exact: true }).click();
  await expect.poll(() => page.url()).toBe(urlOf(first));
  expect(errors).toEqual([]);
});

test.for(["/reference/url-fetch", "/deep-dives/http"])(
  "the sidebar is scrolled to %s",
  async (path, { open }) => {
    const { page } = await open(path);
    const current = page.locator(".VPSidebar .is-active > .item");
    await expect
      .poll(async () => (await current.boundingBox())?.y)
      .toBeLessThan(780);
    expect((await current.boundingBox())?.y).toBeGreaterThan(64);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  },
);

test("a table that is too wide has a shadow where it goes on", async ({
  open,
}) => {
  const { page } = await open("/guide/performance", phone);
  const shadows = await page
    .locator(".vp-doc table")
    .evaluateAll((tables) =>
      tables
        .filter((table) => table.scrollWidth > table.clientWidth)
        .map((table) => getComputedStyle(table).backgroundAttachment),
    );
  expect(new Set(shadows)).toEqual(
    new Set(["local, local, scroll, scroll, scroll"]),
  );
});

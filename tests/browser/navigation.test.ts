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

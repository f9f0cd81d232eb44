import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { violationsOf } from "./support/axe.js";
import { phone, test } from "./support/visit.js";

const guide = "/guide/getting-started";
const levels = 'type Levels = ["debug", "error", "info"]';

const blockOf = (page: Page): Locator => page.locator("pre.twoslash").first();

const nameOf = (page: Page, name: string): Locator =>
  blockOf(page).locator("[data-card]").getByText(name, { exact: true }).last();

/** The type in the open card; none if it is closed. */
const typeIn = (page: Page) => (): Promise<string[]> =>
  page.getByRole("tooltip").locator("pre").allTextContents();

test("the mouse opens a card, can rest on it, and closes it by leaving", async ({
  open,
}) => {
  const { page } = await open(guide);
  await nameOf(page, "Levels").hover();
  await expect.poll(typeIn(page)).toEqual([levels]);

  await page.getByRole("tooltip").hover();
  await page.waitForTimeout(500);
  expect(await typeIn(page)()).toEqual([levels]);

  await page.mouse.move(5, 400);
  await expect.poll(typeIn(page)).toEqual([]);
});

test.for(["light", "dark"] as const)(
  "an imported type's card has its doc comment, and is readable in %s mode",
  async (colorScheme, { open }) => {
    const { page } = await open(guide, { colorScheme });
    await nameOf(page, "UnionToArray").hover();
    await expect
      .poll(typeIn(page))
      .toEqual(["(alias) type UnionToArray<Union>"]);
    expect(await page.getByRole("tooltip").locator("p").textContent()).toMatch(
      /each member of a union/,
    );
    expect(await violationsOf(page)).toEqual([]);
  },
);

test("a tap opens a card inside the screen, and a second tap closes it", async ({
  open,
}) => {
  const { page } = await open(guide, phone);
  await nameOf(page, "Levels").tap();
  await expect.poll(typeIn(page)).toEqual([levels]);
  await nameOf(page, "Levels").tap();
  await expect.poll(typeIn(page)).toEqual([]);

  await nameOf(page, "UnionToArray").tap();
  const card = await page
    .getByRole("tooltip")
    .evaluate((element) => element.getBoundingClientRect().toJSON() as DOMRect);
  expect(card.left).toBeGreaterThanOrEqual(0);
  expect(card.right).toBeLessThanOrEqual(375);
  await page.locator("h1").tap();
  await expect.poll(typeIn(page)).toEqual([]);
});

test("the keyboard moves from name to name, and Tab passes over the names", async ({
  open,
}) => {
  const { page } = await open(guide);
  const after = async (...keys: string[]): Promise<string[]> => {
    for (const key of keys) await page.keyboard.press(key);
    return typeIn(page)();
  };
  await blockOf(page).focus();
  expect(await after("ArrowRight")).toEqual([]);
  expect(await after("Enter")).toEqual(["(alias) type UnionToArray<Union>"]);
  expect(await after("ArrowDown", "ArrowDown")).toEqual([levels]);
  expect(await after("End", "ArrowLeft")).toEqual([
    "const levels: " + levels.slice(14),
  ]);
  expect(await after("ArrowUp")).toEqual([levels]);
  expect(await after("Escape")).toEqual([]);
  expect(await after("Enter", "Tab")).toEqual([]);
  const focused = page.locator("pre.twoslash :focus");
  expect(await focused.getAttribute("aria-label")).toBe("Trace this result");
  await page.keyboard.press("Tab");
  expect(await focused.count()).toBe(0);
});

test("a card closes with its page, and the next page has its own", async ({
  open,
}) => {
  const { page, errors } = await open("/");
  await nameOf(page, "Verbs").hover();
  await expect
    .poll(typeIn(page))
    .toEqual(['type Verbs = ["get", "go", "set"]']);
  await page.getByRole("link", { name: "Install" }).press("Enter");
  await page.getByRole("heading", { name: "Getting started" }).waitFor();
  expect(await page.getByRole("tooltip").allTextContents()).not.toContainEqual(
    expect.stringContaining("Verbs"),
  );
  await nameOf(page, "Levels").hover();
  await expect.poll(typeIn(page)).toEqual([levels]);
  expect(errors).toEqual([]);
});

test("a block is copied as its code, without results or errors", async ({
  open,
}) => {
  const { page } = await open("/", {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await page.getByRole("button", { name: "Copy code" }).press("Enter");
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/ = UnionToArray<Verb>;\n\n\/\/ .*\nconst verbs.*"go"\];$/);
});

test("a card that is taller than the window stays inside it, and scrolls", async ({
  open,
}) => {
  const viewport = { width: 1024, height: 768 };
  const { page } = await open("/deep-dives/plugin-chain", { viewport });
  await nameOf(page, "createEnv").hover();
  const card = page.getByRole("tooltip");
  const { y = -1, height = 0 } = (await card.boundingBox()) ?? {};
  expect(y).toBeGreaterThan(0);
  expect(y + height).toBeLessThan(viewport.height);

  await blockOf(page).evaluate((block) => {
    block.focus({ preventScroll: true });
  });
  await page.keyboard.press("PageDown");
  await expect
    .poll(() => card.evaluate(({ scrollTop }) => scrollTop))
    .toBeGreaterThan(0);
});

import type { Page } from "playwright-core";
import { expect } from "vitest";
import { readExports } from "../../tools/declarations/exports.js";
import { violationsOf } from "./support/axe.js";
import { urlOf } from "./support/site.js";
import { phone, test } from "./support/visit.js";

/** The pages of the first two results, which a name's own pages should be. */
function leadingPages(page: Page): Promise<string[]> {
  return page
    .locator(".VPLocalSearchBox a.result")
    .evaluateAll((links: HTMLAnchorElement[]) =>
      links.slice(0, 2).map(({ origin, pathname }) => origin + pathname),
    );
}

test(
  "each type's name finds its reference page",
  { timeout: 240_000 },
  async ({ open }) => {
    const { page, errors, foreignRequests } = await open("/", {
      prepare: (page) => page.clock.install(),
    });
    await page.getByRole("button", { name: "Search" }).click();
    // The search waits for a pause in the typing, which the clock skips.
    const type = async (text: string): Promise<void> => {
      await page.locator(".VPLocalSearchBox input").fill(text);
      await page.clock.fastForward(1000);
    };
    const exports = readExports();
    expect(exports.length).toBeGreaterThan(0);
    for (const { name, slug } of exports) {
      // Cleared first, or the results of the name before could pass for these.
      await type("");
      await expect.poll(() => leadingPages(page)).toEqual([]);
      await type(name);
      await expect
        .poll(() => leadingPages(page), { message: name })
        .toContain(urlOf(`/reference/${slug}`));
    }
    expect(errors).toEqual([]);
    expect(foreignRequests).toEqual([]);
  },
);

test.for(["light", "dark"] as const)(
  "search works by keyboard, and is accessible in %s mode",
  async (colorScheme, { open }) => {
    const { page } = await open("/", { colorScheme });
    await page.keyboard.press("Control+k");
    await page.locator(".VPLocalSearchBox input:focus").waitFor();
    await page.keyboard.type("UnionToArray");
    await expect
      .poll(async () => (await leadingPages(page)).sort())
      .toEqual([
        urlOf("/deep-dives/union-to-array"),
        urlOf("/reference/union-to-array"),
      ]);
    expect(await violationsOf(page)).toEqual([]);
    await page.keyboard.press("Enter");
    await page
      .getByRole("heading", { level: 1, name: "UnionToArray" })
      .waitFor();
  },
);

test("search finds prose, by touch", async ({ open }) => {
  const { page } = await open("/", phone);
  await page.getByRole("button", { name: "Search" }).tap();
  await page.locator(".VPLocalSearchBox input").fill("install tarball");
  await page.locator('a.result[href$="getting-started#install"]').tap();
  await expect
    .poll(() => page.url())
    .toBe(urlOf("/guide/getting-started#install"));
});

test.for([
  ["2589", "/learn/debugging"],
  ["ts(2589)", "/learn/debugging"],
  ["TS2589", "/learn/debugging"],
  ["union to array", "/deep-dives/union-to-array", "/reference/union-to-array"],
  ["UnionToTuple", "/deep-dives/union-to-array", "/reference/union-to-array"],
  [
    "resolved methods",
    "/deep-dives/resolved-methods",
    "/reference/resolved-methods",
  ],
])("%s finds %s first", async ([query = "", ...paths], { open }) => {
  const { page } = await open("/");
  await page.getByRole("button", { name: "Search" }).click();
  await page.locator(".VPLocalSearchBox input").fill(query);
  await expect
    .poll(async () => (await leadingPages(page)).slice(0, paths.length).sort())
    .toEqual(paths.map(urlOf));
});

test("the field shows its focus once", async ({ open }) => {
  const { page } = await open("/");
  await page.keyboard.press("Control+k");
  const rings = await page
    .locator(".VPLocalSearchBox input:focus")
    .evaluate((input) => [
      getComputedStyle(input).outlineStyle !== "none",
      getComputedStyle(input.closest("form") ?? input).boxShadow !== "none",
    ]);
  expect(rings).toEqual([false, true]);
});

// Playwright cannot drive an unmodified Firefox, so these few tests use Puppeteer.
import puppeteer, { type Browser, type Page } from "puppeteer-core";
import { expect, test as base } from "vitest";
import { findFirefox } from "../../tools/browsers.js";
import { extract } from "../../tools/extract/extract.js";
import { linkTo } from "./live/editor.js";
import { urlOf } from "./support/site.js";

const test = base.extend<{ browser: Browser; page: Page }>({
  browser: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from its pattern.
    async ({}, use) => {
      const browser = await puppeteer.launch({
        browser: "firefox",
        executablePath: findFirefox(),
        // Lets a page read the clipboard without asking.
        extraPrefsFirefox: { "dom.events.testing.asyncClipboard": true },
      });
      await use(browser);
      await browser.close();
    },
    { scope: "file" },
  ],
  page: async ({ browser }, use) => {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    const errors: unknown[] = [];
    page.on("pageerror", (error) => errors.push(error));
    await use(page);
    await context.close();
    expect(errors).toEqual([]);
  },
});

const textsOf = (page: Page, selector: string): Promise<string[]> =>
  page.$$eval(selector, (all) =>
    all.map(({ textContent }) => textContent.trim()),
  );

/** Waits until the elements have these texts. The compiler may be loading. */
async function expectTexts(
  page: Page,
  selector: string,
  texts: unknown[],
): Promise<void> {
  await expect
    .poll(() => textsOf(page, selector), { timeout: 60_000 })
    .toEqual(texts);
}

test("the editor checks what is typed, and keeps it over a reload", async ({
  page,
}) => {
  await page.goto(urlOf(linkTo("//   ^?")));
  await page.locator(".cm-content").click();
  await page.keyboard.press("Home");
  await page.keyboard.type("type A = 1 | 1;\n");
  await expectTexts(page, ".live-result-text", ["type A = 1"]);

  await page.goto("about:blank");
  await page.goto(urlOf("/playground"));
  await expectTexts(page, ".cm-line", ["type A = 1 | 1;", "//   ^?"]);
});

test("a trace opens, and steps by keyboard", async ({ page }) => {
  const code = 'type A = "a" extends string ? 1 : 2;\n//   ^?';
  await page.goto(urlOf(linkTo(code)));
  await expectTexts(page, ".live-result-text", ["type A = 1"]);
  await page.locator(".live-playground button::-p-text(Trace)").click();
  const current = ".trace[data-busy=false] [aria-selected=true]";
  await (await page.locator(current).waitHandle()).focus();
  await page.keyboard.press("Home");
  await expectTexts(page, `${current} .trace-code`, ["A"]);
  await page.keyboard.press("ArrowDown");
  await expectTexts(page, `${current} .trace-code`, [
    expect.stringContaining('"a" extends string'),
  ]);
});

test("Copy puts the type on the clipboard", async ({ page }) => {
  await page.goto(urlOf("/reference/union-to-intersection"));
  await page.waitForFunction(
    () => "__vue_app__" in (document.querySelector("#app") ?? {}),
  );
  await page.locator(".copy-types button::-p-text(Copy)").click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(extract(["UnionToIntersection"]));
});

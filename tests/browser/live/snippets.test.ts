import fs from "node:fs";
import path from "node:path";
import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { editableSnippet } from "../../../.vitepress/live/build/snippet.js";
import { fromRoot } from "../../../tools/paths.js";
import {
  snippetsOfMarkdown,
  type Snippet,
} from "../../../tools/snippets/find.js";
import { violationsOf } from "../support/axe.js";
import { overflowOf } from "../support/layout.js";
import { pages, siteFolder, urlOf } from "../support/site.js";
import { phone, test } from "../support/visit.js";
import {
  article,
  button,
  enter,
  expectFocus,
  resultsOf,
  settled,
  statusOf,
  textOf,
} from "./editor.js";

const articles = pages.filter((page) =>
  /^\/(?:guide|deep-dives)\/./.test(page),
);

const snippetsOf = (page: string): Snippet[] =>
  snippetsOfMarkdown(fs.readFileSync(fromRoot(`docs${page}.md`), "utf8"));

/** The first snippet of the site that `pattern` matches. */
function find(pattern: RegExp): { path: string; index: number; code: string } {
  for (const path of new Set([article, ...articles])) {
    const codes = snippetsOf(path).map(({ code }) => code);
    const code = codes.find((text) => pattern.test(text));
    if (code) return { path, index: codes.indexOf(code), code };
  }
  throw new Error(`No snippet matches ${String(pattern)}.`);
}

const blockOf = (page: Page, index: number): Locator =>
  page.locator("[class*='language-']:has(.live-edit)").nth(index);

test("every snippet of every article has an Edit button", () => {
  expect(articles).toContain(article);
  for (const page of articles) {
    const html = fs.readFileSync(path.join(siteFolder, `${page}.html`), "utf8");
    expect(html.split('data-live="snippet"').length - 1, page).toBe(
      snippetsOf(page).length,
    );
  }
});

test("an article fetches nothing live until asked, and its script holds no exercise", async ({
  open,
}) => {
  const { page, responses } = await open(article);
  await page.locator(".live-exercise").last().scrollIntoViewIfNeeded();
  await button(page, "Next").click();
  await page.waitForLoadState("networkidle");
  const urls = responses.map((response) => response.url());
  expect(
    urls.filter((url) => /\/live\/|worker|Panel|Editor/.test(url)),
  ).toEqual([]);
  const script = responses.find((response) =>
    response.url().endsWith(".lean.js"),
  );
  expect(await script?.text()).not.toMatch(/live-(?:exercise|stepper)/);
});

test.for([
  ["hidden set-up", /---cut---[^]*\^\?/],
  ["a shipped type's source", /@source:[^]*\^\?/],
  ["Zod", /from "zod"[^]*\^\?/],
  ["Valibot", /from "valibot"/],
] as const)(
  "a snippet with %s gives the page's results when edited",
  async ([, pattern], { open }) => {
    const { path, index } = find(pattern);
    const { page, errors } = await open(path, {
      viewport: { width: 1280, height: 4000 },
    });
    const block = blockOf(page, index);
    const printed = await block.locator(".twoslash-result").allTextContents();
    const wrong = await block.locator(".twoslash-error").count();
    await button(block, "Edit").click();
    await settled(page);
    expect(await statusOf(page)).toMatch(RegExp(`^${wrong || "No"} errors?$`));
    expect(await block.isVisible()).toBe(false);
    const unspaced = (text: string) => text.replace(/^Result: |\s/g, "");
    expect((await resultsOf(page)).map(unspaced)).toEqual(
      printed.map(unspaced),
    );
    expect(errors).toEqual([]);
  },
);

test("an edited snippet can import ArkType", async ({ open }) => {
  const { page } = await open(article);
  await button(page, "Edit").first().click();
  await enter(
    page,
    'import { type } from "arktype";\nconst a = type("1 | null").infer;\n//    ^?',
  );
  expect(await resultsOf(page)).toEqual(["const a: 1 | null"]);
});

test("by keyboard: edit, show the set-up, reset, close and come back", async ({
  open,
}) => {
  const { path, index, code } = find(/---cut---/);
  const { page } = await open(path, {
    viewport: { width: 1280, height: 4000 },
  });
  const edit = button(blockOf(page, index), "Edit");
  const editor = page.locator(".live-editor");
  await edit.press("Enter");
  await expectFocus(editor.locator(".cm-content"));
  await settled(page);
  const folded = await textOf(page);
  const [firstLine = ""] = editableSnippet(code).code.split("\n");
  expect(folded).toMatch(/^Show \d+ hidden line/);

  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  expect((await textOf(page)).split("\n")[0]).toBe(firstLine);
  await expectFocus(editor.locator(".cm-content"));

  await enter(page, "const mine: 1 = 2;");
  expect(await statusOf(page)).toBe("1 error");
  await button(editor, "Close").press("Enter");
  await expectFocus(edit);
  expect(await editor.isVisible()).toBe(false);
  await page.keyboard.press("Enter");
  await expectFocus(editor.locator(".cm-content"));
  expect(await textOf(page)).toBe("const mine: 1 = 2;");

  const link = await editor.getByRole("link").getAttribute("href");
  await button(editor, "Reset").press("Enter");
  expect(await textOf(page)).toBe(folded);
  await page.goto(new URL(link ?? "", urlOf("/")).href);
  expect(await textOf(page)).toBe("const mine: 1 = 2;");
});

test("Edit works on a page that is reached without a reload", async ({
  open,
}) => {
  const { page, errors } = await open(article);
  await button(page, "Edit").first().click();
  await settled(page);
  await page.locator(".VPSidebar a[href$='/keys-of-types']").first().click();
  await page.locator(".live-editor").waitFor({ state: "detached" });
  await button(page, "Edit").first().click();
  await enter(page, "const one = 1;\n//    ^?");
  expect(await resultsOf(page)).toEqual(["const one: 1"]);
  expect(page.workers()).toHaveLength(1);
  expect(errors).toEqual([]);
});

test("a snippet that cannot be fetched stays readable, with a message", async ({
  open,
}) => {
  const { page } = await open(article, {
    prepare: (page) =>
      page.route("**/live/snippet.*", (route) => route.abort()),
  });
  const block = blockOf(page, 0);
  await button(block, "Edit").click();
  await expect
    .poll(() => block.innerText())
    .toContain("could not be downloaded");
});

test.for(["light", "dark"] as const)(
  "with an editor, a stepper and an exercise open on a phone, %s: nothing overflows, and axe passes",
  async (colorScheme, { open }) => {
    const { page } = await open(article, { ...phone, colorScheme });
    for (const name of ["Edit", "Your own", "Solve it here"]) {
      await button(page, name).first().tap();
    }
    await expect
      .poll(() => page.locator("[data-phase=ready]").count(), {
        timeout: 60_000,
      })
      .toBe(3);
    await page.locator(".live-exercise summary").nth(1).tap();
    expect(await overflowOf(page)).toEqual([]);
    expect(await violationsOf(page)).toEqual([]);
  },
);

test("with JavaScript off there is no button that does nothing", async ({
  open,
}) => {
  const { page } = await open(article, { javaScriptEnabled: false });
  const buttons = page.locator("[data-live], .live-stepper button");
  expect(await buttons.count()).toBeGreaterThan(0);
  expect(await buttons.filter({ visible: true }).count()).toBe(0);
});

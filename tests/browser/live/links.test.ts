import type { Page } from "playwright-core";
import { expect } from "vitest";
import { urlOf } from "../support/site.js";
import { test } from "../support/visit.js";
import {
  blockStorage,
  button,
  enter,
  linkTo,
  resultsOf,
  settled,
  textOf,
} from "./editor.js";

const draft = "type Draft = 1;";

/** For `prepare`: a version-1 draft, as the guide documents it. */
const withDraft = (page: Page) =>
  page.addInitScript((code) => {
    const key = "type-anatomy:draft";
    if (localStorage.getItem(key) !== null) return;
    localStorage.setItem(key, JSON.stringify({ version: 1, code }));
  }, draft);

async function load(page: Page, sitePath: string): Promise<void> {
  await page.goto("about:blank");
  await page.goto(urlOf(sitePath));
}

// Readers have shared such links. Never change this one.
test("a version-1 link opens", async ({ open }) => {
  const { page } = await open(
    "/playground#v1/eJwrqSxIVXAvSk0tycxLV7BVSMg4vDInJ19BpdpQoUbBqDbBmktfX0FBIc4eAEI_DWs",
  );
  await settled(page);
  expect(await resultsOf(page)).toEqual([
    'type Greeting = "héllo 1" | "héllo 2"',
  ]);
});

test("the address and the copied link hold the code, with storage blocked", async ({
  open,
}) => {
  const { page } = await open("/playground", {
    prepare: blockStorage,
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await enter(page, 'type Mine = "é";');
  await expect.poll(() => page.url()).toContain("/playground#v1/");
  await button(page, "Copy link").click();
  await button(page, "Copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    page.url(),
  );
  await page.reload();
  expect(await textOf(page)).toBe('type Mine = "é";');
});

test("what is typed is there on the next visit, until it is reset", async ({
  open,
}) => {
  const { page } = await open("/playground");
  const example = await textOf(page);
  await enter(page, draft);
  await load(page, "/playground");
  expect(await textOf(page)).toBe(draft);
  await button(page, "Reset").click();
  expect(await textOf(page)).toBe(example);
});

test("a good link leaves the draft alone, and offers it back", async ({
  open,
}) => {
  const shared = linkTo("type Shared = 2;");
  const { page } = await open(shared, { prepare: withDraft });
  expect(await textOf(page)).toBe("type Shared = 2;");
  await load(page, "/playground");
  expect(await textOf(page)).toBe(draft);
  // The same page: only the fragment changes.
  await page.goto(urlOf(shared));
  await expect.poll(() => textOf(page)).toBe("type Shared = 2;");
  await button(page, "Restore my draft").click();
  expect(await textOf(page)).toBe(draft);
});

test("a link that is opened just after an edit is not overwritten", async ({
  open,
}) => {
  const shared = urlOf(linkTo("type Shared = 2;"));
  const { page } = await open("/playground", { prepare: withDraft });
  // A browser changes the address first and tells the page later. This gap
  // is long enough for the edit's own address to come due in it.
  await button(page, "Reset").evaluate(async (reset: HTMLElement, address) => {
    reset.click();
    history.pushState(null, "", address);
    await new Promise((resolve) => setTimeout(resolve, 1000));
    dispatchEvent(new HashChangeEvent("hashchange"));
  }, shared);
  await expect.poll(() => textOf(page)).toBe("type Shared = 2;");
  expect(page.url()).toBe(shared);
});

test.for([
  ["cut short", linkTo("type Shared = 2;").slice(0, -5), "damaged"],
  ["with a stray %", "/playground#v1/eJw%", "damaged"],
  ["of a later version", "/playground#v3/eJw", "later version"],
  ["of more than 100 kB", linkTo("x".repeat(100_001)), "more than 100 kB"],
] as const)(
  "a link %s gets a message, and loses no draft",
  async ([, link, message], { open }) => {
    const { page, errors } = await open(link, { prepare: withDraft });
    const alert = page.getByRole("alert");
    expect(await alert.innerText()).toContain(message);
    expect(await textOf(page)).toBe(draft);

    await page.locator(".cm-content").press("End");
    await page.keyboard.type(" ");
    await alert.waitFor({ state: "detached" });
    await expect.poll(() => page.url()).not.toContain(link);
    await page.goto(urlOf(link));
    expect(await alert.innerText()).toContain(message);
    expect(await textOf(page)).toBe(`${draft} `);
    expect(errors).toEqual([]);
  },
);

test("a link to a heading is no damaged link", async ({ open }) => {
  const { page } = await open("/playground#playground", { prepare: withDraft });
  expect(await textOf(page)).toBe(draft);
  expect(await page.getByRole("alert").count()).toBe(0);
});

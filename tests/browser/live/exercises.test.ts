import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { readExercise } from "../../../tools/exercises/catalogue.js";
import { hydrated, test } from "../support/visit.js";
import {
  article,
  blockStorage,
  button,
  enter,
  expectFocus,
  settled,
  statusOf,
  textOf,
} from "./editor.js";

const name = "union-to-array-1";
const { starter, solution, checks } = readExercise(name);
const key = "type-anatomy:progress";

const cardOf = (page: Page): Locator =>
  page.locator(`[data-exercise="${name}"]`);
const isSolved = (page: Page) =>
  cardOf(page).locator(".live-solved").isVisible();
const recordOf = (page: Page) =>
  page.evaluate((key) => localStorage.getItem(key), key);

const withRecord = (record: string) => (page: Page) =>
  page.addInitScript(
    ({ key, record }) => {
      if (localStorage.getItem(key) === null) localStorage.setItem(key, record);
    },
    { key, record },
  );

async function begin(page: Page): Promise<Locator> {
  const card = cardOf(page);
  await button(card, /Solve it here|Open your answer/).press("Enter");
  await expectFocus(card.locator(".cm-content"));
  await settled(card);
  return card;
}

test("the starter fails, the solution passes, and both survive a reload", async ({
  open,
}) => {
  const { page, errors } = await open(article);
  const card = await begin(page);
  expect(await textOf(card)).toBe(starter);
  expect(await statusOf(card)).toMatch(/^Not yet: \d+ of \d+ assertions hold$/);
  expect(await card.locator(".live-failure").first().innerText()).toMatch(
    /^Expected .* but got/,
  );
  expect(await isSolved(page)).toBe(false);

  await enter(card, solution);
  expect(await statusOf(card)).toMatch(/^Solved: (\d+) of \1 assertions hold$/);
  expect(await card.getByRole("img", { name: "Fails" }).count()).toBe(0);
  expect(
    await card.getByRole("img", { name: "Holds" }).count(),
  ).toBeGreaterThan(1);
  expect(await isSolved(page)).toBe(true);
  expect(JSON.parse((await recordOf(page)) ?? "")).toEqual({
    version: 1,
    exercises: { [name]: { answer: solution, solved: true, passed: solution } },
  });

  await page.reload();
  await hydrated(page);
  expect(await isSolved(page)).toBe(true);
  expect(await textOf(await begin(page))).toBe(solution);
  await button(card, "Reset").click();
  expect(await textOf(card)).toBe(starter);
  expect(errors).toEqual([]);
});

test("any, a suppression and an empty answer are no pass, and the assertions cannot be edited", async ({
  open,
}) => {
  const { page } = await open(article);
  const card = await begin(page);
  for (const [cheat, message] of [
    ["type Loose = any;", "any is no answer"],
    ["type Loose = ReturnType<typeof JSON.parse>;", "brings in any"],
    ["// @ts-ignore", "hides errors"],
    ["// @ts-nocheck", "hides errors"],
  ] as const) {
    await enter(card, `${cheat}\n${solution}`);
    expect(await statusOf(card)).toMatch(/^Not yet/);
    expect(await card.locator(".live-problems").innerText()).toContain(message);
  }
  await enter(card, "export {};");
  expect(await statusOf(card)).toMatch(/^Not yet/);
  expect(await card.getByRole("textbox").count()).toBe(1);
  const lines = await card
    .locator(".live-assertions .live-line")
    .allTextContents();
  expect(lines.join("")).toBe(checks);
  expect(await isSolved(page)).toBe(false);
});

test("an assertion of several lines is marked at its start, and explained after its end", async ({
  open,
}) => {
  const { page } = await open(`${article}-in-full`);
  const card = page.locator('[data-exercise="union-to-array-2"]');
  await button(card, "Solve it here").click();
  await settled(card);
  const linesAt = async (selector: string) =>
    (await card.locator(selector).allTextContents()).map((line) => line.trim());
  expect(await linesAt("[aria-label=Fails] + .live-line")).toContain("Expect<");
  const ends = await linesAt(".live-line:has(+ .live-failed)");
  expect(ends).toContain(">,");
  expect(ends).not.toContain("Expect<");
});

// Readers have such records. Never change this one.
const version1 =
  '{"version":1,"exercises":{"union-to-array-1":{"answer":"// Mine.","solved":true},"methods-2":{"solved":true}}}';

test("a version-1 record opens, and its other exercises are kept", async ({
  open,
}) => {
  const { page } = await open(article, { prepare: withRecord(version1) });
  expect(await isSolved(page)).toBe(true);
  const card = await begin(page);
  expect(await textOf(card)).toBe("// Mine.");
  await enter(card, "// Changed.");
  expect(await recordOf(page)).toBe(version1.replace("Mine", "Changed"));
});

test("a record of a later version is neither read nor overwritten", async ({
  open,
}) => {
  const later = version1.replace('"version":1', '"version":2');
  const { page } = await open(article, { prepare: withRecord(later) });
  expect(await isSolved(page)).toBe(false);
  const card = await begin(page);
  await enter(card, solution);
  expect(await isSolved(page)).toBe(true);
  expect(await card.innerText()).toContain("cannot be saved");
  expect(await recordOf(page)).toBe(later);
});

test.for([
  ["storage blocked", blockStorage],
  ["a record that is no JSON", withRecord("{")],
  [
    "a record of the wrong shape",
    withRecord(`{"version":1,"exercises":{"${name}":{"answer":7}}}`),
  ],
] as const)(
  "an exercise can be solved with %s",
  async ([, prepare], { open }) => {
    const { page } = await open(article, { prepare });
    const card = await begin(page);
    expect(await textOf(card)).toBe(starter);
    await enter(card, solution);
    expect(await isSolved(page)).toBe(true);
  },
);

test("with JavaScript off, all of an exercise can be read", async ({
  open,
}) => {
  const { page } = await open(article, { javaScriptEnabled: false });
  const card = cardOf(page);
  const code = () => card.locator(".live-code:visible").allTextContents();
  expect(await code()).toEqual([starter, checks]);
  for (const summary of await card.locator("summary").all())
    await summary.click();
  expect(await code()).toEqual([starter, checks, solution]);
  const letters = (text: string) => text.replace(/[^a-z]/gi, "");
  const { task, hint, explanation } = readExercise(name);
  for (const text of [task, hint, explanation]) {
    expect(letters(await card.innerText())).toContain(letters(text));
  }
});

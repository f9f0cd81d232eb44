import type { Page } from "playwright-core";
import { expect } from "vitest";
import { headlines, lessons } from "../../.vitepress/site/contents.js";
import {
  exerciseNamesOf,
  readExercise,
} from "../../tools/exercises/catalogue.js";
import { blockStorage, button, enter, settled } from "./live/editor.js";
import { violationsOf } from "./support/axe.js";
import { urlOf } from "./support/site.js";
import { phone, test } from "./support/visit.js";

const route = [...lessons, ...headlines];
const exercises = route.map(({ link }) =>
  exerciseNamesOf(link.replace(/.*\//, "")),
);
const total = exercises.flat().length;
const untouched = exercises.map(({ length }) => `${length} exercises`);

const marksOf = (page: Page) => page.locator(".progress").allInnerTexts();
const summaryOf = (page: Page) => page.locator(".route-progress").innerText();

const withRecord = (saved: object) => (page: Page) =>
  page.addInitScript(
    (record) => {
      localStorage.setItem("type-anatomy:progress", record);
    },
    JSON.stringify({ version: 1, exercises: saved }),
  );

const solved = (names: string[]): object =>
  Object.fromEntries(names.map((name) => [name, { solved: true }]));

test("the home page and the sidebar list the route in order", async ({
  open,
}) => {
  const { page } = await open("/");
  const linksIn = async (selector: string): Promise<string[]> => {
    const links = await page
      .locator(selector)
      .evaluateAll((all: HTMLAnchorElement[]) => all.map(({ href }) => href));
    return links.slice(0, route.length);
  };
  const expected = route.map(({ link }) => urlOf(link));
  expect(await linksIn("main li a")).toEqual(expected);

  await page.getByRole("link", { name: "Start the lessons" }).click();
  await expect.poll(() => linksIn(".VPSidebar a")).toEqual(expected);
});

test.for([
  ["JavaScript off", { ...phone, javaScriptEnabled: false }],
  ["storage blocked", { prepare: blockStorage }],
] as const)(
  "with %s, the route counts its exercises",
  async ([, options], { open }) => {
    const { page, errors } = await open("/", options);
    expect(await marksOf(page)).toEqual(untouched);
    expect(await summaryOf(page)).toContain(`has ${total} exercises`);
    // VitePress reports blocked storage on every page, as it reads the mode.
    const withoutProgress = await open("/guide/concepts", options);
    expect(errors).toEqual(withoutProgress.errors);
  },
);

test("saved progress is shown, with the page to go on from", async ({
  open,
}) => {
  const { page, errors } = await open("/", {
    prepare: withRecord({
      ...solved(["generics-1", "generics-2", "generics-3", "methods-2"]),
      // None counts: one is only begun, and the others are off the route.
      "conditional-types-1": { answer: "type A = 1;", solved: false },
      ...solved(["http-1", "resolved-methods-2"]),
    }),
  });
  expect(await marksOf(page)).toEqual(
    untouched.with(0, "Done: 3 solved").with(lessons.length, "1 of 3 solved"),
  );
  expect(await summaryOf(page)).toContain(`solved 4 of the route’s ${total}`);
  expect(await violationsOf(page)).toEqual([]);

  await page.locator(".route-progress a").click();
  await expect.poll(() => page.url()).toBe(urlOf("/learn/conditional-types"));
  expect(errors).toEqual([]);
});

test("a finished route has no next page", async ({ open }) => {
  const { page } = await open("/", {
    prepare: withRecord(solved(exercises.flat())),
  });
  expect(await summaryOf(page)).toBe(
    `You have solved all ${total} of the route’s exercises, and are done. The rest is there for when you need it.`,
  );
});

test("an exercise that is solved in a lesson counts on the home page", async ({
  open,
}) => {
  const { page } = await open("/learn/generics");
  const card = page.locator('[data-exercise="generics-1"]');
  await button(card, "Solve it here").click();
  await settled(card);
  await enter(card, readExercise("generics-1").solution);
  await card.locator(".live-solved").waitFor();

  await page.locator(".VPNavBarTitle a").click();
  await expect
    .poll(() => marksOf(page))
    .toEqual(untouched.with(0, "1 of 3 solved"));
});

import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { siteFolder, urlOf } from "./support/site.js";
import { test } from "./support/visit.js";

/** A line for each page: its path, and then the anchors that were released. */
const released = fs
  .readFileSync(new URL("released-anchors.txt", import.meta.url), "utf8")
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(" "));

// The build has checked that the link of each moved section leads somewhere.
test.for(released)(
  "%s has each released anchor, once",
  ([page = "", ...anchors]) => {
    const file = path.join(siteFolder, `${page.replace(/\/$/, "/index")}.html`);
    const html = fs.readFileSync(file, "utf8");
    const wrong = anchors.filter(
      (id) => html.split(` id="${id}"`).length !== 2,
    );
    expect(wrong).toEqual([]);
  },
);

const before = "/learn/inference#candidates";
const after = "/learn/variance#candidates";

test("a link to a moved section reaches it, and Back leaves", async ({
  open,
}) => {
  const { page, errors } = await open("/guide/concepts");
  await page.goto(urlOf(before));
  await expect.poll(() => page.url()).toBe(urlOf(after));
  const heading = page.locator("h2#candidates");
  await expect
    .poll(async () => (await heading.boundingBox())?.y)
    .toBeLessThan(300);
  await page.goBack();
  expect(page.url()).toBe(urlOf("/guide/concepts"));
  expect(errors).toEqual([]);
});

test("so does a change of the fragment alone", async ({ open }) => {
  const { page } = await open("/learn/inference");
  await page.evaluate(() => (location.hash = "candidates"));
  await expect.poll(() => page.url()).toBe(urlOf(after));
});

test("with JavaScript off, it shows a link to the section", async ({
  open,
}) => {
  const { page } = await open(before, { javaScriptEnabled: false });
  await page.locator(".moved:visible").click();
  await expect.poll(() => page.url()).toBe(urlOf(after));
});

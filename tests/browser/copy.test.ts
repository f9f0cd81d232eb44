import { EventEmitter, once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { strFromU8, unzipSync } from "fflate";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import {
  choicesOf,
  offersOfPage,
  sourceOf,
} from "../../.vitepress/copy/offers.js";
import { preferShort, readExports } from "../../tools/declarations/exports.js";
import { extract } from "../../tools/extract/extract.js";
import { filesOf } from "../../tools/extract/files.js";
import { linesOfCode } from "../../tools/extract/size.js";
import { fromRoot } from "../../tools/paths.js";
import { overflowOf } from "./support/layout.js";
import { pages, siteFolder, urlOf } from "./support/site.js";
import { phone, test } from "./support/visit.js";

const reference = "/reference/union-to-array";
const copy = extract(["UnionToArray"]);
const shortCopy = extract(["UnionToArray"], preferShort());
const permissions = ["clipboard-read", "clipboard-write"];

const button = (page: Page, name: string) =>
  page.locator(".copy-types").getByRole("button", { name, exact: true });
const statusOf = (page: Page) =>
  page.locator(".copy-types").getByRole("status").innerText();
const clipboardOf = (page: Page) =>
  page.evaluate(() => navigator.clipboard.readText());
const built = (file: string) =>
  fs.readFileSync(path.join(siteFolder, file), "utf8");

const choose = (page: Page, name: string) =>
  page.getByRole("radio", { name }).check();

async function download(page: Page) {
  const started = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download" }).first().click();
  const file = await started;
  const text = fs.readFileSync(await file.path(), "utf8");
  return { name: file.suggestedFilename(), text };
}

test.for([true, false])(
  "the short version is offered first, beside the size of each (JavaScript: %s)",
  async (javaScriptEnabled, { open }) => {
    const { page } = await open(reference, { javaScriptEnabled });
    const labels = await page.locator(".copy-types label").allInnerTexts();
    expect(labels.map((text) => text.replace(/\s+/g, " "))).toEqual([
      `Short ${linesOfCode(shortCopy)} lines`,
      `Full ${linesOfCode(copy)} lines`,
    ]);
    expect(await download(page)).toEqual({
      name: "union-to-array-short.ts",
      text: shortCopy,
    });
  },
);

test("the panel names a type's companions, and takes them in one more press", async ({
  open,
}) => {
  const { page } = await open("/reference/define-entity", {
    ...phone,
    permissions,
  });
  expect(await page.locator(".copy-types .companions").innerText()).toContain(
    "FieldBuilders",
  );
  expect((await download(page)).text).toBe(extract(["DefineEntity"]));
  await choose(page, "With companions");
  const { name, text } = await download(page);
  expect(name).toBe("define-entity-with-companions.ts");
  expect(text).toContain("export interface FieldBuilders");
  expect(await overflowOf(page)).toEqual([]);
});

test("Copy says that it is waiting for the file", async ({ open }) => {
  const network = new EventEmitter();
  const arrival = once(network, "ready");
  const { page } = await open(reference, {
    permissions,
    prepare: (page) =>
      page.route("**/copies/**", (route) =>
        arrival.then(() => route.continue()),
      ),
  });
  await button(page, "Copy").click();
  await expect
    .poll(() => statusOf(page))
    .toBe("Copying union-to-array-short.ts…");
  network.emit("ready");
  await expect
    .poll(() => statusOf(page))
    .toBe("Copied union-to-array-short.ts.");
});

test("Copy fetches the file only when pressed, here by keyboard", async ({
  open,
}) => {
  const { page, responses, errors } = await open(reference, { permissions });
  const fetched = () =>
    responses.some((sent) => sent.url().includes("/copies/"));
  await choose(page, "Full");
  expect(fetched()).toBe(false);
  await button(page, "Copy").press("Enter");
  await expect.poll(() => statusOf(page)).toBe("Copied union-to-array.ts.");
  expect(await clipboardOf(page)).toBe(copy);
  expect(fetched()).toBe(true);
  expect(errors).toEqual([]);
});

test("a failed fetch is reported, and the clipboard is left alone", async ({
  open,
}) => {
  const { page } = await open(reference, {
    permissions,
    prepare: (page) =>
      page.route("**/copies/**", (route) => route.fulfill({ status: 404 })),
  });
  await page.evaluate(() => navigator.clipboard.writeText("mine"));
  await button(page, "Copy").click();
  await expect.poll(() => statusOf(page)).toContain("Use Download instead.");
  expect(await clipboardOf(page)).toBe("mine");
});

test.for([true, false])(
  "Download saves the file, of the stated size (JavaScript: %s)",
  async (javaScriptEnabled, { open }) => {
    const { page } = await open(reference, { javaScriptEnabled });
    await choose(page, "Full");
    expect(await download(page)).toEqual({
      name: "union-to-array.ts",
      text: copy,
    });
    const size = (Buffer.byteLength(copy) / 1000).toFixed(1);
    expect(await page.locator(".copy-types .size:visible").innerText()).toBe(
      `${linesOfCode(copy)} lines of code, ${size} kB, no imports`,
    );
    expect(await button(page, "Copy").isEnabled()).toBe(javaScriptEnabled);
  },
);

test("the shadcn command has the registry item's whole address, and fits a phone", async ({
  open,
}) => {
  const { page } = await open(reference, { ...phone, permissions });
  await choose(page, "Full");
  await button(page, "Copy command").tap();
  await expect.poll(() => statusOf(page)).toBe("Copied the command.");
  const address = urlOf("/r/union-to-array.json");
  expect(await clipboardOf(page)).toBe(`npx shadcn add ${address}`);
  expect(await (await fetch(address)).json()).toMatchObject({
    files: [{ content: copy }],
  });
  expect(await overflowOf(page)).toEqual([]);
});

test("the tests come as an archive, also with JavaScript off", async ({
  open,
}) => {
  const { page } = await open(reference, { javaScriptEnabled: false });
  await choose(page, "Full");
  const started = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download with tests" }).click();
  const file = await started;
  expect(file.suggestedFilename()).toBe("union-to-array-with-tests.zip");
  const entries = Object.entries(unzipSync(fs.readFileSync(await file.path())));
  expect(
    Object.fromEntries(
      entries.map(([name, bytes]) => [name, strFromU8(bytes)]),
    ),
  ).toEqual(filesOf(["UnionToArray"], { withTests: true }).files);
});

test("the tests have a shadcn command of their own", async ({ open }) => {
  const { page } = await open(reference, { permissions });
  await choose(page, "Full");
  await button(page, "Copy command with tests").click();
  await expect
    .poll(() => statusOf(page))
    .toBe("Copied the command with tests.");
  const address = urlOf("/r/union-to-array-with-tests.json");
  expect(await clipboardOf(page)).toBe(`npx shadcn add ${address}`);
  expect(await (await fetch(address)).json()).toMatchObject({
    files: [
      { path: "types/union-to-array.ts" },
      { path: "types/union-to-array.test-d.ts" },
    ],
  });
});

test("a copy that keeps an import says so", async ({ open }) => {
  const { page } = await open("/reference/infer-dictionary");
  expect(await page.locator(".copy-types").innerText()).toContain(
    "It keeps its import of @standard-schema/spec",
  );
});

test("the build has every export's copy and registry item", () => {
  for (const { name, slug } of readExports()) {
    const content = extract([name]);
    expect(built(`copies/${slug}.ts`)).toBe(content);
    expect(JSON.parse(built(`r/${slug}.json`))).toMatchObject({
      files: [{ content }],
    });
  }
});

test.for(pages.filter((page) => /^\/(deep-dives|reference)\/./.test(page)))(
  "%s offers the types that it names",
  async (page) => {
    const markdown = fs.readFileSync(fromRoot(`docs${page}.md`), "utf8");
    const offers = offersOfPage(`${page.slice(1)}.md`, markdown).flatMap(
      choicesOf,
    );
    const links = built(`${page}.html`).matchAll(
      /href="([^"]*\.ts)" download=/g,
    );
    const texts = Array.from(links, async ([, href = ""]) =>
      (await fetch(new URL(href, urlOf("/")))).text(),
    );
    expect(offers).not.toEqual([]);
    expect(await Promise.all(texts)).toEqual(
      offers.map((offer) => extract(offer.names, sourceOf(offer))),
    );
  },
);

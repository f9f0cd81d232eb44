import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import {
  chromium,
  type Browser,
  type Locator,
  type Page,
} from "playwright-core";
import sirv from "sirv";
import { findChromium } from "../browsers.js";

export interface EditorTimes {
  /** From asking for the playground, with nothing cached, to its first result. */
  readonly firstResultMs: number;
  /** From the last keystroke of a change to the changed result. */
  readonly laterResultMs: number;
  /** From a click on Trace, with the compiler loaded, to the trace's first level. */
  readonly firstLevelMs: number;
  /** From a click on a closed step to its children. */
  readonly furtherLevelMs: number;
}

const visits = 3;
const changesEachVisit = 5;
const levelsEachVisit = 5;
const keystrokeGapMs = 40;

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return Math.round(sorted[Math.floor(sorted.length / 2)] ?? NaN);
}

// The page times itself, so that the driver's own delays are not counted. This
// is text because tsx would add helpers to a function, which the page lacks.
const stopwatch = `
  window.shownAt = new Map();
  addEventListener("keydown", (event) => (window.keyAt = event.timeStamp), true);
  addEventListener("click", (event) => (window.clickAt = event.timeStamp), true);
  let rows = 0;
  new MutationObserver(() => {
    const { length } = document.querySelectorAll("[role=treeitem]");
    if (length > rows) window.grewAt = performance.now();
    rows = length;
    const text = document.querySelector(".live-result-text")?.textContent;
    if (text && !shownAt.has(text)) shownAt.set(text, performance.now());
  }).observe(document, { childList: true, subtree: true });`;

/** When the first result that holds `text` was shown, on the page's clock. */
async function shownAt(page: Page, text: string): Promise<number> {
  const time = await page.waitForFunction(
    `[...shownAt].find(([result]) => result.includes(${JSON.stringify(text)}))?.[1]`,
    undefined,
    { timeout: 60_000, polling: 100 },
  );
  return Number(await time.jsonValue());
}

/** How long after a click on `target` the trace has more rows. */
async function timeToGrow(page: Page, target: Locator): Promise<number> {
  await target.click();
  const time = await page.waitForFunction(
    "window.grewAt > clickAt && grewAt - clickAt",
    undefined,
    { timeout: 60_000, polling: 100 },
  );
  return Number(await time.jsonValue());
}

/** The times of a trace's first level, and of each further one on the way to its result. */
async function traceLevels(page: Page): Promise<number[]> {
  // This link is the last thing that a change asks of the compiler.
  await page.locator("a[href*=typescriptlang]").waitFor();
  const trace = page.getByRole("button", { name: "Trace", exact: true });
  const levels = [await timeToGrow(page, trace.first())];
  await page.locator(".trace-cost").waitFor();
  for (let level = 0; level < levelsEachVisit; level++) {
    const closed = page.locator("[role=treeitem][aria-expanded=false]");
    levels.push(await timeToGrow(page, closed.last()));
  }
  return levels;
}

async function visit(
  browser: Browser,
  url: string,
): Promise<{ first: number; later: number[]; levels: number[] }> {
  const page = await browser.newPage();
  await page.addInitScript(stopwatch);
  await page.goto(url);
  const first = await shownAt(page, '"blue"');
  const later: number[] = [];
  await page.locator(".cm-line", { hasText: "UnionToArray<" }).click();
  for (let change = 0; change < changesEachVisit; change++) {
    // Adds a member before the line's closing `>;`.
    for (const key of ["End", "ArrowLeft", "ArrowLeft"]) {
      await page.keyboard.press(key);
    }
    const member = String(1000 + change);
    await page.keyboard.type(` | ${member}`, { delay: keystrokeGapMs });
    const shown = await shownAt(page, member);
    later.push(shown - Number(await page.evaluate("keyAt")));
  }
  const levels = await traceLevels(page);
  await page.close();
  return { first, later, levels };
}

/** Times the playground of a site that was built with base "/", on loopback. */
export async function measureEditor(dist: string): Promise<EditorTimes> {
  if (!fs.existsSync(path.join(dist, "playground.html"))) {
    throw new Error(`${dist} holds no build of the playground.`);
  }
  const browser = await chromium.launch({ executablePath: findChromium() });
  const server = http.createServer(sirv(dist));
  try {
    await once(server.listen(0, "127.0.0.1"), "listening");
    const { port } = server.address() as AddressInfo;
    const times = [];
    for (let run = 0; run < visits; run++) {
      times.push(await visit(browser, `http://127.0.0.1:${port}/playground`));
    }
    return {
      firstResultMs: median(times.map(({ first }) => first)),
      laterResultMs: median(times.flatMap(({ later }) => later)),
      firstLevelMs: median(times.flatMap(({ levels }) => levels.slice(0, 1))),
      furtherLevelMs: median(times.flatMap(({ levels }) => levels.slice(1))),
    };
  } finally {
    await browser.close();
    server.close();
  }
}

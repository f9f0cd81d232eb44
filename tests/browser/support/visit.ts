import { gzipSync } from "node:zlib";
import {
  chromium,
  type Browser,
  type BrowserContextOptions,
  type Page,
  type Response,
} from "playwright-core";
import { inject, test as base } from "vitest";
import { findChromium } from "../../../tools/browsers.js";
import { urlOf } from "./site.js";

/** A page in a browser profile of its own, and what it has done so far. */
export interface Visit {
  readonly page: Page;
  /** Console errors, uncaught exceptions and error statuses. */
  readonly errors: string[];
  /** The addresses on other hosts that were asked for. Each was blocked. */
  readonly foreignRequests: string[];
  /** Every response, those to prefetches and workers too. */
  readonly responses: Response[];
}

export interface VisitOptions extends BrowserContextOptions {
  /** Runs before the page is loaded, to add a script or a route. */
  readonly prepare?: (page: Page) => Promise<unknown>;
}

/** Opens a path of the site, and waits until the page responds to the reader. */
export type Open = (sitePath: string, options?: VisitOptions) => Promise<Visit>;

/** A phone's screen and touch input. */
export const phone: VisitOptions = {
  viewport: { width: 375, height: 740 },
  hasTouch: true,
  isMobile: true,
};

/** Resolves once Vue has taken over the static HTML. */
export async function hydrated(page: Page): Promise<void> {
  await page.waitForFunction(
    () => "__vue_app__" in (document.querySelector("#app") ?? {}),
  );
}

/** The gzipped size in bytes of each script among `responses`, by address. */
export async function gzippedScripts(
  responses: readonly Response[],
): Promise<Map<string, number>> {
  const sizes = new Map<string, number>();
  for (const response of responses) {
    const url = response.url();
    if (sizes.has(url) || !/\.m?js$/.test(new URL(url).pathname)) continue;
    // The browser keeps no body for a prefetch, or for a worker that has ended.
    const body = await (await fetch(url)).arrayBuffer();
    sizes.set(url, gzipSync(body).length);
  }
  return sizes;
}

const desktop = { width: 1280, height: 800 };

async function newProfile(
  browser: Browser,
  options: BrowserContextOptions,
): Promise<Visit> {
  const context = await browser.newContext({ viewport: desktop, ...options });
  const page = await context.newPage();
  const seen: Visit = { page, errors: [], foreignRequests: [], responses: [] };
  const { origin } = new URL(urlOf("/"));
  await context.route(
    (url) => url.origin !== origin,
    (route) => {
      seen.foreignRequests.push(route.request().url());
      return route.abort();
    },
  );
  context.on("console", (message) => {
    if (message.type() === "error") seen.errors.push(message.text());
  });
  context.on("weberror", (error) => seen.errors.push(String(error.error())));
  context.on("response", (response) => {
    if (new URL(response.url()).origin !== origin) return;
    seen.responses.push(response);
    if (response.status() >= 400) {
      seen.errors.push(`${response.status()} for ${response.url()}`);
    }
  });
  return seen;
}

async function load(
  page: Page,
  sitePath: string,
  { javaScriptEnabled = true }: BrowserContextOptions,
): Promise<void> {
  await page.goto(urlOf(sitePath));
  if (javaScriptEnabled) await hydrated(page);
}

interface Fixtures {
  browser: Browser;
  open: Open;
  /** The tabs of `read` that no test is using, by their options. */
  idleTabs: Map<string, Visit[]>;
  /**
   * Like `open`, but in a tab that earlier tests have used, which is quicker.
   * It suits a test that only looks: what it stores, the next one finds.
   */
  read: (sitePath: string, options?: BrowserContextOptions) => Promise<Visit>;
}

/* eslint-disable no-empty-pattern -- Vitest reads a fixture's needs from its pattern. */
/** Vitest's `test`, with `open`. What a test opens is closed when it ends. */
export const test = base.extend<Fixtures>({
  browser: [
    async ({}, use) => {
      const browser = await chromium.launch({
        executablePath: findChromium(),
        args: inject("browserFlags"),
      });
      await use(browser);
      await browser.close();
    },
    { scope: "file" },
  ],
  open: async ({ browser }, use) => {
    const opened: Page[] = [];
    await use(async (sitePath, { prepare, ...options } = {}) => {
      const visit = await newProfile(browser, options);
      opened.push(visit.page);
      await prepare?.(visit.page);
      await load(visit.page, sitePath, options);
      return visit;
    });
    await Promise.all(opened.map((page) => page.context().close()));
  },
  idleTabs: [({}, use) => use(new Map()), { scope: "file" }],
  read: async ({ browser, idleTabs, task }, use) => {
    const taken = new Map<Visit, Visit[]>();
    await use(async (sitePath, options = {}) => {
      const key = JSON.stringify(options);
      const idle = idleTabs.get(key) ?? [];
      idleTabs.set(key, idle);
      const visit = idle.pop() ?? (await newProfile(browser, options));
      taken.set(visit, idle);
      const { page, errors, foreignRequests, responses } = visit;
      await page.setViewportSize(options.viewport ?? desktop);
      await page.emulateMedia({ colorScheme: options.colorScheme ?? "light" });
      for (const seen of [errors, foreignRequests, responses]) seen.length = 0;
      await load(page, sitePath, options);
      return visit;
    });
    for (const [visit, idle] of taken) {
      // A test that failed may have left its tab stuck, or be driving it still.
      if (task.result?.state === "fail") await visit.page.context().close();
      else idle.push(visit);
    }
  },
});

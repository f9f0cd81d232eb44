import { gzipSync } from "node:zlib";
import {
  chromium,
  type Browser,
  type BrowserContextOptions,
  type Page,
  type Response,
} from "playwright-core";
import { test as base } from "vitest";
import { findChromium } from "../../../tools/chromium.js";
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

async function visit(
  browser: Browser,
  sitePath: string,
  { prepare, ...options }: VisitOptions,
): Promise<Visit> {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    ...options,
  });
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
  await prepare?.(page);
  await page.goto(urlOf(sitePath));
  if (options.javaScriptEnabled !== false) await hydrated(page);
  return seen;
}

/** Vitest's `test`, with `open`. What a test opens is closed when it ends. */
export const test = base.extend<{ browser: Browser; open: Open }>({
  browser: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const browser = await chromium.launch({ executablePath: findChromium() });
      await use(browser);
      await browser.close();
    },
    { scope: "file" },
  ],
  open: async ({ browser }, use) => {
    await use((sitePath, options = {}) => visit(browser, sitePath, options));
    await Promise.all(browser.contexts().map((context) => context.close()));
  },
});

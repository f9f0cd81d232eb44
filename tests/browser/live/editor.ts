import { deflateSync } from "node:zlib";
import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";

export const article = "/deep-dives/union-to-array";

export const linkTo = (code: string): string =>
  `/playground#v1/${deflateSync(code).toString("base64url")}`;

/** Each line doubles its work until the compiler's own limit: minutes in all. */
export const runaway: string = [
  "type Fork<Path extends 0[], Seed> = Path['length'] extends 40 ? 1",
  "  : Fork<[...Path, 0], [Seed, 0]> & Fork<[...Path, 0], [Seed, 1]>;",
  ...Array.from({ length: 20 }, (_, n) => `type T${n} = Fork<[], ${n}>;`),
].join("\n");

/** Waits until the compiler has answered for the present text. */
export async function settled(scope: Page | Locator): Promise<void> {
  await scope
    .locator("[data-phase=ready], [data-phase=failed]")
    .waitFor({ timeout: 60_000 });
}

/** Replaces an editor's text, as pasting over all of it does. */
export async function paste(
  scope: Page | Locator,
  code: string,
): Promise<void> {
  const content = scope.locator(".cm-content");
  await content.press("ControlOrMeta+a");
  await content.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    const init = { clipboardData, bubbles: true, cancelable: true };
    element.dispatchEvent(new ClipboardEvent("paste", init));
  }, code);
}

export async function enter(
  scope: Page | Locator,
  code: string,
): Promise<void> {
  await paste(scope, code);
  await settled(scope);
}

/** An editor's text, as far as it is in sight. */
export async function textOf(scope: Page | Locator): Promise<string> {
  await scope.locator(".cm-line").first().waitFor();
  return (await scope.locator(".cm-line").allTextContents()).join("\n");
}

export const resultsOf = (scope: Page | Locator): Promise<string[]> =>
  scope.locator(".live-result-text").allTextContents();

export const statusOf = (scope: Page | Locator): Promise<string> =>
  scope.locator(".live-status").innerText();

export const button = (scope: Page | Locator, name: string | RegExp): Locator =>
  scope.getByRole("button", { name, exact: true });

export async function expectFocus(target: Locator): Promise<void> {
  await expect
    .poll(() =>
      target.evaluate((element) => element === document.activeElement),
    )
    .toBe(true);
}

/** For `prepare`: the browser refuses storage, as it does with cookies off. */
export function blockStorage(page: Page): Promise<unknown> {
  return page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied.", "SecurityError");
      },
    });
  });
}

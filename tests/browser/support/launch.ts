import { chromium } from "playwright-core";
import { findChromium } from "../../../tools/browsers.js";

/**
 * Each profile opens a window, for which Chromium would render the address
 * bar's pop-ups and start a spare process. That costs more than most tests.
 */
const unwanted = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "SpareRendererForSitePerProcess",
];

/** The flags with which the tests start the browser. */
export async function browserFlags(): Promise<string[]> {
  // A second `--disable-features` replaces Playwright's own, so read that first.
  const probe = await chromium.launchServer({
    executablePath: findChromium(),
    host: "127.0.0.1",
  });
  const flag = "--disable-features=";
  const own = probe.process().spawnargs.find((arg) => arg.startsWith(flag));
  await probe.close();
  return [`${own ?? flag},${unwanted.join()}`, "--disable-gpu"];
}

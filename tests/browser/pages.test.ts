import fs from "node:fs";
import type { Page } from "playwright-core";
import { describe } from "vitest";
import { fromRoot } from "../../tools/paths.js";
import { snippetsOfMarkdown } from "../../tools/snippets/find.js";
import { prepareLines } from "../../tools/snippets/prepare.js";
import { violationsOf } from "./support/axe.js";
import { misplacedNotesOf, overflowOf } from "./support/layout.js";
import { pages } from "./support/site.js";
import { gzippedScripts, phone, test } from "./support/visit.js";

const scriptBudget = 120_000;

/** Scrolls to the end, so that whatever loads on sight has loaded. */
async function readThrough(page: Page): Promise<void> {
  await page.evaluate(async () => {
    for (let top = 0; top < document.body.scrollHeight; top += innerHeight) {
      scrollTo(0, top);
      await new Promise(requestAnimationFrame);
    }
    scrollTo(0, 0);
  });
  await page.waitForLoadState("networkidle");
}

/** A type's text without its layout. */
const bare = (text: string): string =>
  text.replace(/\s+/g, "").replaceAll(";}", "}");

// While one page waits for its network to fall idle, another is checked.
describe.concurrent.each(pages)("%s", (path) => {
  test("loads cleanly, within budget and accessibly", async ({
    read,
    expect,
  }) => {
    const { page, errors, foreignRequests, responses } = await read(path);
    await readThrough(page);

    // To open the playground is to ask for the compiler.
    if (path !== "/playground") {
      // A reader who follows a link gets the text as a script, so that counts too.
      await page.evaluate(async () => {
        const lean = document.querySelector<HTMLLinkElement>(
          'link[href$=".lean.js"]',
        );
        if (!lean) throw new Error("The page has no script of its own.");
        await fetch(lean.href.replace(".lean.js", ".js"));
      });
      const sizes = [...(await gzippedScripts(responses)).values()];
      const total = sizes.reduce((sum, size) => sum + size, 0);
      expect(total).toBeGreaterThan(0);
      expect
        .soft(total, "gzipped JavaScript")
        .toBeLessThanOrEqual(scriptBudget);
      expect.soft(page.workers(), "workers").toEqual([]);
    }

    expect.soft(await misplacedNotesOf(page), "wide").toEqual([]);
    expect.soft(await violationsOf(page), "light").toEqual([]);

    // Narrow as well as dark: a box that now scrolls needs the keyboard too.
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 375, height: 740 });
    await page.locator("html.dark").waitFor();
    expect.soft(await violationsOf(page), "dark").toEqual([]);
    expect.soft(await overflowOf(page), "375 px").toEqual([]);
    expect.soft(await misplacedNotesOf(page), "375 px").toEqual([]);

    expect.soft(errors).toEqual([]);
    expect.soft(foreignRequests).toEqual([]);
  });

  test("reads whole with JavaScript off", async ({ read, expect }) => {
    const { page } = await read(path, { ...phone, javaScriptEnabled: false });
    const file = fromRoot(`docs${path.replace(/\/$/, "/index")}.md`);
    const markdown = fs.readFileSync(file, "utf8");
    const snippets = snippetsOfMarkdown(markdown);
    const shown = (selector: string): Promise<string[]> =>
      page.locator(selector).filter({ visible: true }).allTextContents();
    // A reader opens these without a script.
    await page.evaluate(() => {
      for (const details of document.querySelectorAll("details")) {
        details.open = true;
      }
    });

    const headings = markdown
      .replace(/^---\n[^]*?\n---\n/, "")
      .replace(/^(`{3,})[^]*?^\1/gm, "")
      .match(/^#{1,2} /gm);
    expect(
      await shown(".vp-doc > div > :is(h1, h2), .opening h1"),
    ).toHaveLength(headings?.length ?? 0);
    expect(await shown("pre.twoslash")).toHaveLength(snippets.length);

    const stated = snippets
      .flatMap(({ code }) => prepareLines(code))
      .flatMap((line) => line.stated ?? []);
    const results = await shown(".twoslash-result");
    expect(results.map(bare)).toEqual(
      stated.map((text): unknown =>
        text === ""
          ? expect.not.stringMatching(/\.\.\.\d+more\.\.\./)
          : `Result:${bare(text)}`,
      ),
    );
    expect(await overflowOf(page)).toEqual([]);
  });
});

import type { Page } from "playwright-core";
import { expect } from "vitest";
import { phone, test } from "../support/visit.js";
import { article, button, settled } from "./editor.js";

/** The parts that the page has rules for, once for each sheet that has them. */
const styledParts = (page: Page): Promise<string[]> =>
  page.evaluate(() =>
    [".cm-editor", ".live-exercise", ".live-stepper"].flatMap((part) =>
      Array.from(document.styleSheets)
        .filter(({ cssRules }) =>
          Array.from(cssRules).some(({ cssText }) => cssText.includes(part)),
        )
        .map(() => part),
    ),
  );

const staticParts = [".live-exercise", ".live-stepper"];

test("a page loads the styles of the parts that it has, and an editor's when one opens", async ({
  open,
}) => {
  const { page, errors } = await open("/guide/tracer");
  expect(await styledParts(page)).toEqual([]);
  await page.locator(`.VPSidebar a[href$='${article}']`).first().click();
  await expect.poll(() => styledParts(page)).toEqual(staticParts);
  await button(page, "Edit").first().click();
  await settled(page);
  await button(page, "Your own").click();
  await page.locator(".live-fields").waitFor();
  expect(await styledParts(page)).toEqual([".cm-editor", ...staticParts]);
  expect(errors).toEqual([]);
});

test.for([true, false])(
  "a page that is opened directly has its styles, with JavaScript %s",
  async (javaScriptEnabled, { open }) => {
    const { page } = await open(article, { javaScriptEnabled });
    expect(await styledParts(page)).toEqual(staticParts);
  },
);

test("on a touch screen, all that can be typed in has 16 px text", async ({
  open,
}) => {
  const { page } = await open(article, phone);
  for (const name of ["Edit", "Your own", "Solve it here"]) {
    await button(page, name).first().tap();
  }
  const sizes = () =>
    page
      .getByRole("textbox")
      .evaluateAll((all) => all.map((each) => getComputedStyle(each).fontSize));
  await expect.poll(sizes).toEqual(["16px", "16px", "16px", "16px"]);
});

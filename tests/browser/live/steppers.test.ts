import type { Locator } from "playwright-core";
import { expect } from "vitest";
import {
  readStepper,
  stepperSlugs,
} from "../../../tools/steppers/catalogue.js";
import { prepareStepper } from "../../../tools/steppers/prepare.js";
import { test } from "../support/visit.js";
import { article, button, expectFocus, settled, statusOf } from "./editor.js";

const unspaced = (text: string): string => text.replace(/\s/g, "");

/** What is in sight of the current step. */
async function shown(stepper: Locator) {
  const step = stepper.locator(".live-step:visible");
  return {
    sentence: await step.locator(".live-step-text").innerText(),
    highlight: unspaced((await step.locator("mark").allInnerTexts()).join("")),
    value: unspaced(
      await step
        .locator(".live-value .live-code[tabindex]:visible")
        .innerText(),
    ),
  };
}

test.for(stepperSlugs())(
  "%s: each step shows the build's value, and the worker gives the same",
  async (slug, { open }) => {
    const { presets, steps } = prepareStepper(readStepper(slug));
    const { page, errors } = await open(`/deep-dives/${slug}`);
    const stepper = page.locator(".live-stepper");
    const expected = steps.map(({ explanation, highlight, values }) => ({
      sentence: explanation.replaceAll("`", ""),
      highlight: unspaced(highlight),
      value: unspaced(values.at(-1) ?? ""),
    }));

    await stepper.locator(`[data-input="${presets.length - 1}"]`).click();
    for (const [index, step] of expected.entries()) {
      if (index > 0) await button(stepper, "Next").click();
      expect(await shown(stepper)).toEqual(step);
    }
    expect(page.workers()).toEqual([]);

    // The reader's own input starts as the chosen preset.
    await button(stepper, "Your own").click();
    await settled(stepper);
    for (const [index, step] of expected.toReversed().entries()) {
      if (index > 0) await button(stepper, "Back").click();
      expect(await shown(stepper)).toEqual(step);
    }
    expect(errors).toEqual([]);
  },
);

test("the reader's own input is evaluated, and a wrong one is explained", async ({
  open,
}) => {
  const { page } = await open(article);
  const stepper = page.locator(".live-stepper");
  await button(stepper, "Your own").click();
  await stepper.locator(".live-dot").last().click();
  const union = stepper.getByRole("textbox", { name: "Union" });
  async function give(text: string): Promise<string> {
    await union.fill(text);
    await settled(stepper);
    return statusOf(stepper);
  }

  await stepper
    .getByRole("textbox", { name: "Declarations" })
    .fill("type Mine = 2 | 1;");
  await give('Mine | "<b>z</b>"');
  // The short version promises no order.
  const { value } = await shown(stepper);
  expect(value.slice(1, -1).split(",").sort()).toEqual([
    '"<b>z</b>"',
    "1",
    "2",
  ]);
  expect(await give("Missing")).toBe("Union: Cannot find name 'Missing'.");
  expect(await stepper.locator(".live-step:visible").innerText()).toContain(
    "No value yet.",
  );
  expect(await give(`"${"x".repeat(100_000)}"`)).toContain("limit of 100 kB");
});

test("a step that an input does not reach says so, for a preset and for the reader's own", async ({
  open,
}) => {
  const { page } = await open("/deep-dives/keys-of-types");
  const stepper = page.locator(".live-stepper");
  const value = stepper.locator(".live-step:visible .live-value");
  const note = /^value\s+This input does not reach this step\.$/i;
  await button(stepper, "An array").click();
  await button(stepper, "Next").click();
  expect(await value.innerText()).toMatch(note);
  await button(stepper, "Your own").click();
  await settled(stepper);
  expect(await value.innerText()).toMatch(note);
});

test("the keyboard steps, and the focus stays put at either end", async ({
  open,
}) => {
  const { steps } = readStepper("union-to-array");
  const { page } = await open(article);
  const stepper = page.locator(".live-stepper");
  const spoken = stepper.locator("output");
  await button(stepper, "Next").press("Enter");
  expect(await spoken.textContent()).toContain(`Step 2 of ${steps.length}.`);
  for (let press = 0; press < 2; press++)
    await page.keyboard.press("ArrowLeft");
  expect(await spoken.textContent()).toContain("Step 1 of");
  expect(await button(stepper, "Back").isDisabled()).toBe(true);
  for (let press = 0; press <= steps.length; press++)
    await page.keyboard.press("Space");
  expect(await spoken.textContent()).toContain(`Step ${steps.length} of`);
  await expectFocus(button(stepper, "Next"));
});

test("with JavaScript off, every step can be read with its value", async ({
  open,
}) => {
  const { steps } = prepareStepper(readStepper("union-to-array"));
  const { page } = await open(article, { javaScriptEnabled: false });
  const values = await page
    .locator(".live-value .live-code[tabindex]:visible")
    .allInnerTexts();
  expect(values.map(unspaced)).toEqual(
    steps.map((step) => unspaced(step.values[0] ?? "")),
  );
});

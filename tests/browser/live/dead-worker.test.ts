import { expect } from "vitest";
import { readExercise } from "../../../tools/exercises/catalogue.js";
import { test } from "../support/visit.js";
import { article, button, enter, paste, settled, statusOf } from "./editor.js";

test("a compiler that dies gives no verdict, and the next edit starts another", async ({
  open,
}) => {
  const name = "union-to-array-1";
  const { solution } = readExercise(name);
  const { page } = await open(article, {
    prepare: (page) => page.clock.install(),
  });
  const card = page.locator(`[data-exercise="${name}"]`);
  await button(card, "Solve it here").click();
  await settled(card);

  // A worker that is killed sends no event: it only stops answering.
  const [worker] = page.workers();
  await Promise.all([
    worker?.waitForEvent("close"),
    worker?.evaluate("setTimeout(close)"),
  ]);
  await paste(card, solution);
  await expect
    .poll(async () => {
      await page.clock.fastForward(5000);
      return statusOf(card);
    })
    .toContain("Stopped after");
  expect(await card.locator(".live-solved").isVisible()).toBe(false);

  await enter(card, `${solution}\n`);
  expect(await statusOf(card)).toMatch(/^Solved/);
});

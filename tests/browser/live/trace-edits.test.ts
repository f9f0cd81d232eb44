import { expect } from "vitest";
import { test } from "../support/visit.js";
import {
  article,
  button,
  enter,
  linkTo,
  paste,
  resultsOf,
  runaway,
  settled,
  statusOf,
} from "./editor.js";
import { currentOf, panelOf, trace } from "./trace.js";

test("a trace stays with its ^? as others come and go, and closes with it", async ({
  open,
}) => {
  const { page, errors } = await open(
    linkTo("type A = [1];\ntype B = [2];\n//   ^?"),
  );
  await settled(page);
  await trace(page);
  const ofB = await currentOf(page);
  expect(ofB).toMatch(/^B, /);

  const content = page.locator(".cm-content");
  await content.press("ControlOrMeta+Home");
  await page.keyboard.press("End");
  await page.keyboard.type("\n//   ^?");
  await expect.poll(() => resultsOf(page)).toHaveLength(2);
  expect(await currentOf(page)).toBe(ofB);
  await expect.poll(() => page.url()).toContain("#v2/1/");

  await page.keyboard.press("Backspace");
  await expect.poll(() => resultsOf(page)).toHaveLength(1);
  expect(await currentOf(page)).toBe(ofB);

  await page.keyboard.type("?");
  await expect.poll(() => resultsOf(page)).toHaveLength(2);
  await trace(page, 0);
  await content.press("Backspace");
  await panelOf(page).waitFor({ state: "detached" });
  expect(errors).toEqual([]);
});

test.for([
  ["a result", linkTo("type A = [1];\n//   ^?"), ".live-playground"],
  ["an assertion", article, "[data-exercise=union-to-array-1]"],
] as const)(
  "the trace of %s stops waiting when the check is stopped",
  async ([, path, selector], { open }) => {
    const { page } = await open(path, {
      prepare: (page) => page.clock.install(),
    });
    const scope = page.locator(selector);
    if (path === article) await button(scope, "Solve it here").click();
    await settled(scope);
    const panel = await trace(scope);
    await paste(scope, `type A = [1];\n//   ^?\n${runaway}`);
    await expect
      .poll(async () => {
        await page.clock.fastForward(5000);
        return statusOf(scope);
      })
      .toContain("Stopped after");
    expect(await panel.innerText()).toContain("could not be checked");
    expect(await panel.getAttribute("data-busy")).toBe("false");

    await enter(scope, "type A = [2];\n//   ^?");
    expect(await panel.innerText()).not.toContain("could not be checked");
  },
);

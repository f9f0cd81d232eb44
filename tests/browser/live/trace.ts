import type { Locator, Page } from "playwright-core";
import { button } from "./editor.js";

export const panelOf = (scope: Page | Locator): Locator =>
  scope.getByRole("region", { name: "Trace" });

/** Waits until the trace has answered all that it has been asked. */
export async function traced(scope: Page | Locator): Promise<Locator> {
  await scope.locator(".trace[data-busy=false]").waitFor({ timeout: 60_000 });
  return panelOf(scope);
}

/** Presses the Trace button of one result. */
export async function trace(scope: Page | Locator, nth = 0): Promise<Locator> {
  await button(scope, "Trace").nth(nth).click();
  return traced(scope);
}

export const currentRow = (scope: Page | Locator): Locator =>
  scope.getByRole("treeitem", { selected: true });

/** The current step, as a screen reader says it. */
export async function currentOf(scope: Page | Locator): Promise<string | null> {
  return currentRow(await traced(scope))
    .locator(".live-spoken")
    .textContent();
}

/** Each name and value that the current step lists. */
export async function factsOf(scope: Page | Locator): Promise<string[][]> {
  return (await traced(scope))
    .locator(".trace-facts > div")
    .evaluateAll((facts) =>
      facts.map((fact) =>
        Array.from(
          fact.querySelectorAll("dt, .trace-value, .trace-note"),
          (part) => part.textContent,
        ),
      ),
    );
}

/** The answer that the trace opens with. */
export async function answerOf(scope: Page | Locator): Promise<string> {
  return (await traced(scope))
    .getByRole("list", { name: "Answer" })
    .innerText();
}

import axe from "axe-core";
import type { Page } from "playwright-core";

/** What axe finds serious or critical in the page as it is now. */
export async function violationsOf(page: Page): Promise<string[]> {
  if (!(await page.evaluate(() => "axe" in window))) {
    await page.evaluate(axe.source);
  }
  return page.evaluate(async () => {
    // A colour that is still changing has neither mode's contrast.
    for (const animation of document.getAnimations()) {
      if (animation instanceof CSSTransition) animation.finish();
    }
    const injected = (window as unknown as { axe: typeof axe }).axe;
    const { violations } = await injected.run({ resultTypes: ["violations"] });
    return violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) =>
        nodes.map(
          ({ html, failureSummary = "" }) =>
            `${id}: ${html.slice(0, 160)}\n${failureSummary}`,
        ),
      );
  });
}

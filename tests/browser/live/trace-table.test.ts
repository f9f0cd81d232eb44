import { expect } from "vitest";
import { phone, test } from "../support/visit.js";
import { linkTo, settled } from "./editor.js";
import { trace } from "./trace.js";

const loop = `type Range<N, Done extends number[] = []> =
  Done["length"] extends N ? Done : Range<N, [...Done, Done["length"]]>;
type Long = Range<900>;
//   ^?`;

test("a loop's table keeps a number on one line, and its headings in sight", async ({
  open,
}) => {
  const { page } = await open(linkTo(loop), phone);
  await settled(page);
  const panel = await trace(page);
  const tree = panel.getByRole("tree");
  const closed = tree.locator(
    "[data-kind=loop][aria-expanded=false] .trace-arrow",
  );
  if ((await closed.count()) > 0) await closed.click();

  const cells = tree.locator("[data-kind=round] .trace-cells > :nth-child(2)");
  const lines = await cells.first().evaluate((cell) => {
    const range = document.createRange();
    range.selectNodeContents(cell);
    const tops = Array.from(range.getClientRects(), ({ top }) => top);
    return { text: cell.textContent, count: new Set(tops).size };
  });
  expect(lines).toEqual({ text: "900", count: 1 });

  const offset = await tree.evaluate((box) => {
    box.scrollTop = 400;
    const top = box
      .querySelector(".trace-headings")
      ?.getBoundingClientRect().top;
    return [
      box.scrollTop,
      Math.round((top ?? NaN) - box.getBoundingClientRect().top),
    ];
  });
  expect(offset).toEqual([400, 0]);
});

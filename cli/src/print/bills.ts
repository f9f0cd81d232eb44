import type { Bill, Cost } from "../../../tools/trace/step.js";
import { counted } from "../../../tools/trace/words.js";
import { placeOf } from "./head.js";
import type { Style } from "./style.js";

/** The count, and a row for each of the `most` dearest declarations. */
export function costLines(
  { instantiations, bills }: Cost,
  most: number,
  style: Style,
  below: (bill: Bill) => string[] = () => [],
): string[] {
  const shown = bills.slice(0, most);
  const rest = bills.slice(most);
  const total = instantiations.toLocaleString("en-GB");
  const figure = (count: number): string =>
    count.toLocaleString("en-GB").padStart(total.length + 2);
  const width = Math.max(...shown.map(({ name }) => name.length));
  const others = rest.reduce((sum, bill) => sum + bill.instantiations, 0);
  return [
    style.paint("bold", `Cost: ${counted(instantiations, "instantiation")}`),
    ...shown.flatMap((bill) => [
      `${figure(bill.instantiations)}  ${bill.name.padEnd(width)}  ${style.paint("dim", placeOf(bill, style))}`,
      ...below(bill).map((line) => " ".repeat(total.length + 6) + line),
    ]),
    ...(rest.length > 0
      ? [`${figure(others)}  in ${counted(rest.length, "other declaration")}`]
      : []),
  ];
}

const mostBills = 15;
const mostUses = 3;

/** The same, and under each declaration the places that use it most. */
export function profileLines(cost: Cost, style: Style): string[] {
  const most = style.isFull ? Infinity : mostBills;
  return costLines(cost, most, style, ({ uses }) =>
    uses
      .slice(0, mostUses)
      .map((use) =>
        style.paint(
          "dim",
          `${use.instantiations.toLocaleString("en-GB")} from ${placeOf(use, style)}`,
        ),
      ),
  );
}

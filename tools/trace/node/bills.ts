import type { Cost } from "../step.js";
import { counted } from "../words.js";
import { placeOf } from "./head.js";
import type { Style } from "./style.js";

/** The count, and a row for each of the `most` dearest declarations. */
export function costLines(
  { instantiations, bills }: Cost,
  most: number,
  style: Style,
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
    ...shown.map(
      (bill) =>
        `${figure(bill.instantiations)}  ${bill.name.padEnd(width)}  ${style.paint("dim", placeOf(bill, style))}`,
    ),
    ...(rest.length > 0
      ? [`${figure(others)}  in ${counted(rest.length, "other declaration")}`]
      : []),
  ];
}

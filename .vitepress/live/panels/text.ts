import { h, type FunctionalComponent, type VNode } from "vue";
import type { Span } from "../../../tools/compiler/notation.js";
import { partsOf } from "../../../tools/marked-text.js";
import { asType, indentOf, runsOf, splitAt, type Run } from "../highlight.js";

/** A message in which backticks mark code. */
export const MarkedText: FunctionalComponent<{ text: string }> = ({ text }) =>
  h(
    "span",
    partsOf(text).map((part, index) =>
      index % 2 === 1 ? h("code", part) : part,
    ),
  );
MarkedText.props = ["text"];

const coloured = (runs: readonly Run[]): (VNode | string)[] =>
  runs.map(({ text, className }) =>
    className ? h("span", { class: className }, text) : text,
  );

/** A type in colour, within a line. */
export const TypeText: FunctionalComponent<{ text: string }> = ({ text }) =>
  h("span", { class: "live-type" }, coloured(runsOf(text, asType)));
TypeText.props = ["text"];

/** One line of coloured code, as the build writes it too. */
export const CodeLine: FunctionalComponent<{
  runs: readonly Run[];
  /** The part of the whole code that is marked. */
  active?: Span;
}> = ({ runs, active = { from: 0, to: 0 } }) => {
  const [before, within, after] = splitAt(runs, active);
  return h(
    "span",
    { class: "live-line", style: { "--indent": indentOf(runs) } },
    [
      ...coloured(before),
      ...(within.length > 0 ? [h("mark", coloured(within))] : []),
      ...coloured(after),
      "\n",
    ],
  );
};
CodeLine.props = ["runs", "active"];

import { h, type FunctionalComponent, type VNode } from "vue";
import { partsOf } from "../../../tools/marked-text.js";
import { indentOf, type Run } from "../highlight.js";

/** A message in which backticks mark code. */
export const MarkedText: FunctionalComponent<{ text: string }> = ({ text }) =>
  h(
    "span",
    partsOf(text).map((part, index) =>
      index % 2 === 1 ? h("code", part) : part,
    ),
  );
MarkedText.props = ["text"];

/** One line of coloured code, as the build writes it too. */
export const CodeLine: FunctionalComponent<{ runs: readonly Run[] }> = ({
  runs,
}) =>
  h("span", { class: "live-line", style: { "--indent": indentOf(runs) } }, [
    ...runs.map(({ text, className }): VNode | string =>
      className ? h("span", { class: className }, text) : text,
    ),
    "\n",
  ]);
CodeLine.props = ["runs"];

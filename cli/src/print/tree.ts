import type { Step } from "../../../tools/trace/step.js";
import { counted } from "../../../tools/trace/words.js";
import { headOf, placeOf } from "./head.js";
import { notesOf } from "./notes.js";
import { isBranch, type Outline } from "./outline.js";
import type { Style } from "./style.js";

/** A step and the branches that follow from it, each with the step before it. */
function withBranches(step: Outline, parent: Step): [Outline, Step][] {
  const branch = step.children.find((child) => isBranch(step, child));
  return [[step, parent], ...(branch ? withBranches(branch, step) : [])];
}

function leftOutOf({ path, childCount, children }: Outline): string[] {
  const missing = childCount - children.length;
  if (missing === 0) return [];
  const what = counted(missing, children.length > 0 ? "more step" : "step");
  return [path.length > 0 ? `… ${what}: --at ${path.join(".")}` : `… ${what}`];
}

/** A step's line, with its file if its definition is not its parent's. */
function lineOf(step: Step, parent: Step | undefined, style: Style): string {
  const isElsewhere =
    step.source.text !== parent?.source.text && step.kind !== "round";
  const place = isElsewhere ? `   (${placeOf(step.source, style)})` : "";
  return headOf(step, style) + style.paint("dim", place);
}

function linesBelow(
  step: Outline,
  above: Step | undefined,
  indent: string,
  outer: Style,
): string[] {
  const style = outer.indented(indent.length + 3);
  const draw = (branches: string): string =>
    style.paint("dim", indent + branches);
  const entries = step.children
    .filter((child) => !above || !isBranch(step, child))
    // A round that was not opened is all in its row of the table.
    .filter(({ kind, children }) => kind !== "round" || children.length > 0)
    .flatMap((child) => withBranches(child, step));
  const leftOut = leftOutOf(step);
  const count = entries.length + leftOut.length;
  return [
    ...notesOf(step, above, style).map(
      (note) => draw(count > 0 ? "│ " : "  ") + note,
    ),
    ...entries.flatMap(([child, parent], index) => {
      const isLast = index === count - 1;
      return [
        draw(isLast ? "└─ " : "├─ ") + lineOf(child, parent, style),
        ...linesBelow(child, parent, indent + (isLast ? "   " : "│  "), style),
      ];
    }),
    ...leftOut.map((text) => draw(`└─ ${text}`)),
  ];
}

/** An outline as lines of text. */
export function treeOf(root: Outline, style: Style): string[] {
  return [
    lineOf({ ...root, role: "root" }, undefined, style),
    ...linesBelow(root, undefined, "", style),
  ];
}

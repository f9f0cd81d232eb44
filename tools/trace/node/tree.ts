import type { Source, Step } from "../step.js";
import { counted } from "../words.js";
import { notesOf } from "./notes.js";
import { isBranch, type Outline } from "./outline.js";
import { wrapped, type Style } from "./style.js";

const answers = {
  true: "yes",
  false: "no",
  both: "both",
  neither: "undecided",
};

export function placeOf({ file, line }: Source, style: Style): string {
  return `${style.path(file)}:${line}`;
}

/** What a step comes to. A value that its parent has just shown is not repeated. */
function outcomeOf(step: Step, { paint }: Style): string {
  const { kind, role, key, test, value, vanished } = step;
  const shown = paint(value.is ? "yellow" : "cyan", value.text);
  const result = `  →  ${shown}${vanished ? paint("dim", "  (vanishes)") : ""}`;
  if (test) {
    const answer = paint(
      test.branch === "false" ? "red" : "green",
      answers[test.branch],
    );
    return ` ?  ${answer}${role === "result" && test.branch !== "both" ? "" : result}`;
  }
  if (key) {
    if (!key.to) return paint("dim", "  (dropped)");
    const name = key.to.text === key.from.text ? "" : ` as ${key.to.text}`;
    const marks =
      key.modifiers.length > 0 ? `  (${key.modifiers.join(", ")})` : "";
    return name + result + paint("dim", marks);
  }
  if (kind === "next") return paint("dim", "  (next round)");
  if (kind === "round" || kind === "loop" || value.text === step.label)
    return "";
  const isEnd = kind === "parameter" || kind === "leaf" || kind === "operation";
  return role === "result" && !isEnd ? "" : result;
}

export function headOf(step: Step, style: Style): string {
  const { caption, label, kind } = step;
  const { paint } = style;
  if (kind === "round") return paint("bold", caption ?? label);
  const before =
    caption === undefined
      ? ""
      : paint("dim", `${caption}${kind === "key" ? "" : ":"} `);
  return before + label + outcomeOf(step, style);
}

/** A step and the branches that follow from it, each with the step before it. */
function withBranches(step: Outline, parent: Step): [Outline, Step][] {
  const branch = step.children.find((child) => isBranch(step, child));
  return [[step, parent], ...(branch ? withBranches(branch, step) : [])];
}

function leftOutOf({
  path,
  childCount,
  children,
}: Outline): string | undefined {
  const missing = childCount - children.length;
  if (missing === 0) return undefined;
  const what = counted(missing, children.length > 0 ? "more step" : "step");
  return path.length > 0 ? `… ${what}: --at ${path.join(".")}` : `… ${what}`;
}

function linesBelow(
  step: Outline,
  above: Step | undefined,
  indent: string,
  style: Style,
): string[] {
  const { paint } = style;
  const entries = step.children
    .filter((child) => !above || !isBranch(step, child))
    // A round that was not opened is all in its row of the table.
    .filter(({ kind, children }) => kind !== "round" || children.length > 0)
    .flatMap((child) => withBranches(child, step));
  const leftOut = leftOutOf(step);
  const margin = paint(
    "dim",
    indent + (entries.length > 0 || leftOut ? "│ " : "  "),
  );
  const notes = notesOf(step, above, style.isFull).flatMap(
    ({ text, isProse }) =>
      isProse
        ? wrapped(text, style.width - indent.length).map(
            (line) => margin + paint("dim", line),
          )
        : [margin + text],
  );
  const children = entries.flatMap(([child, parent], index) => {
    const isLast = index === entries.length - 1 && !leftOut;
    const isElsewhere =
      child.source.text !== parent.source.text && child.kind !== "round";
    const place = isElsewhere
      ? paint("dim", `   (${placeOf(child.source, style)})`)
      : "";
    return [
      paint("dim", indent + (isLast ? "└─ " : "├─ ")) +
        headOf(child, style) +
        place,
      ...linesBelow(child, parent, indent + (isLast ? "   " : "│  "), style),
    ];
  });
  return [
    ...notes,
    ...children,
    ...(leftOut ? [paint("dim", `${indent}└─ ${leftOut}`)] : []),
  ];
}

/** An outline as lines of text. */
export function treeOf(root: Outline, style: Style): string[] {
  const place = style.paint("dim", `   (${placeOf(root.source, style)})`);
  const head = headOf({ ...root, role: "root" }, style);
  return [head + place, ...linesBelow(root, undefined, "", style)];
}

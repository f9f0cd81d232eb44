import type { Step } from "../../../tools/trace/step.js";
import type { Tracer } from "../../../tools/trace/tracer.js";
import { answerLines } from "./answer.js";
import { costLines } from "./bills.js";
import { outlineOf, type Outline } from "./outline.js";
import { caveatLines, errorLines, paragraphs, type Report } from "./report.js";
import type { Style } from "./style.js";
import { treeOf } from "./tree.js";

const lengths = { whole: 60, answer: 10, bills: 3, caveats: 12 };

/** A library's insides, and an object's other properties, wait to be asked for. */
function isFolded({ library, aside }: Step): boolean {
  return library !== undefined || aside === true;
}

/** The answer has told of these, and the whole tree has them for each step. */
function withoutReasoning(outline: Outline): Outline {
  return {
    ...outline,
    ...(outline.library && {
      test: outline.test && { ...outline.test, reason: [], infers: [] },
      notable: undefined,
      operands: [],
      arguments: [],
    }),
    inferences: [],
    overloads: [],
    misfits: [],
    rules: [],
    children: outline.children.map(withoutReasoning),
  };
}

/** As many of the first steps as fit in `room` lines, without the root's own line. */
function firstSteps(
  tracer: Tracer,
  start: Step,
  room: number,
  style: Style,
): { lines: string[]; isWhole: boolean } {
  for (let steps = room; steps > 0; steps = Math.floor(steps * 0.8)) {
    const bounds = { steps, depth: Infinity, isFolded };
    const { root, leftOut } = outlineOf(tracer, start, bounds);
    const lines = treeOf(withoutReasoning(root), style).slice(1);
    if (lines.length <= room) return { lines, isWhole: leftOut === 0 };
  }
  return { lines: [], isWhole: false };
}

function cut(lines: readonly string[], most: number): string[] {
  return lines.length > most
    ? [...lines.slice(0, most - 1), "  …"]
    : [...lines];
}

/** What the command prints by default: the answer, and then as much as fits on a screen. */
export function briefOf(tracer: Tracer, report: Report, style: Style): string {
  const { root, answer, cost } = report;
  const [head = ""] = treeOf(root, style);
  const found = answerLines(answer, lengths.answer, style);
  const opening = cut([head, ...found.lines], lengths.whole / 2);
  const bills =
    cost.instantiations > 0 ? costLines(cost, lengths.bills, style) : [];
  const setting = cut(caveatLines(report, style), lengths.caveats);
  const more = style.prose(
    "To see more: --steps 500 prints the whole tree, and --at opens one step.",
  );
  // Each paragraph but the first has a blank line before it.
  const roomAfter = (...taken: (readonly string[])[]): number =>
    taken.reduce(
      (room, { length }) => room - (length && length + 1),
      lengths.whole,
    );
  const allErrors = errorLines(report, style);
  const errors = cut(allErrors, roomAfter(opening, bills, setting, more));
  const room = roomAfter(opening, errors, bills, setting, more) - 1;
  const steps = firstSteps(tracer, root, room, style);
  const isWhole =
    found.isWhole &&
    steps.isWhole &&
    errors.length === allErrors.length &&
    !root.overloads;
  return paragraphs([
    opening,
    errors,
    steps.lines.length > 0
      ? [style.paint("bold", "Steps"), ...steps.lines]
      : [],
    bills,
    setting,
    isWhole ? [] : more,
  ]);
}

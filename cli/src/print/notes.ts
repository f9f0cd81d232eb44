import type { Binding, Step, Test } from "../../../tools/trace/step.js";
import type { Outline } from "./outline.js";
import { reasoningOf } from "./reasoning.js";
import type { Style } from "./style.js";

const remarks = {
  inference: " (inferred)",
  default: " (default)",
  constraint: " (its constraint)",
  nothing: " (no candidate)",
};
const gap = "   ";

/** `Name = value` for each binding. Short ones share a line. */
function assignments(
  bindings: readonly Binding[],
  style: Style,
  prefix = "",
): string[] {
  const each = bindings
    .filter(({ name, value }) => name !== value.text)
    .map(({ name, value, by }) => {
      const [before, after] = [`${prefix}${name} = `, by ? remarks[by] : ""];
      return (
        before +
        style.fit(value.text, style.width - before.length - after.length) +
        after
      );
    });
  const line = each.join(gap);
  return each.length > 1 && line.length <= Math.min(style.width, 60)
    ? [line]
    : each;
}

/** Rounds as rows, with a column for each argument. */
function table(
  rounds: readonly (readonly Binding[])[],
  style: Style,
): string[] {
  const [first] = rounds;
  if (!first) return [];
  const room = (style.width - "round".length) / first.length - gap.length;
  const rows = [
    ["round", ...first.map(({ name }) => name)],
    ...rounds.map((cells, index) => [
      String(index + 1),
      ...cells.map(({ value }) => style.fit(value.text, room)),
    ]),
  ];
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0)),
  );
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join(gap)
      .trimEnd(),
  );
}

function testNotes(
  { left, right, infers, reason }: Test,
  label: string,
  style: Style,
): string[] {
  const room = style.width - "that is,  extends ".length;
  const fit = (own: string, other: string): string =>
    style.fit(own, Math.max(room / 2, room - other.length));
  const sides = `${fit(left.text, right.text)} extends ${fit(right.text, left.text)}`;
  return [
    ...(sides === label ? [] : [`that is, ${sides}`]),
    ...assignments(infers, style, "infer "),
    ...reason.flatMap((line, index) =>
      style.prose(index === 0 ? `why not: ${line}` : line),
    ),
  ];
}

/** The operands whose values the lines around the step do not already give. */
function newOperands(
  { operands = [], children }: Outline,
  parent: Step | undefined,
): Binding[] {
  return operands.filter(({ name, value: { text } }) => {
    const isChild = children.some(
      ({ label, value }) => name.startsWith(label) && value.text === text,
    );
    const isArgument = parent?.arguments?.some(
      (each) => each.name === name && each.value.text === text,
    );
    return !isChild && !isArgument;
  });
}

/** The lines under a step's own line. */
export function notesOf(
  step: Outline,
  parent: Step | undefined,
  style: Style,
): string[] {
  const { kind, test, limit, children } = step;
  const isInTable =
    kind === "round" || kind === "next" || children.at(-1)?.kind === "loop";
  const rounds =
    kind === "loop" ? children.map((round) => round.arguments ?? []) : [];
  return [
    ...assignments(isInTable ? [] : (step.arguments ?? []), style),
    ...assignments(newOperands(step, parent), style),
    ...(test ? testNotes(test, step.label, style) : []),
    ...(step.notable ? style.prose(step.explanation) : []),
    ...reasoningOf(step, style),
    ...table(rounds, style),
    ...(limit
      ? [...style.prose(limit.explanation), ...table(limit.rounds, style)]
      : []),
  ];
}

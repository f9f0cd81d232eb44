import type { Binding, Limit, Step, Test } from "../step.js";
import { shortened } from "../words.js";
import type { Outline } from "./outline.js";

/** A line under a step. Prose is wrapped and dimmed, and data is left as it is. */
export interface Note {
  readonly text: string;
  readonly isProse?: true;
}

const prose = (text: string): Note => ({ text, isProse: true });
const data = (text: string): Note => ({ text });
const widestCell = 44;

const remarks = { default: "  (default)", inference: "  (inferred)" };

function assignments(bindings: readonly Binding[] = [], prefix = ""): Note[] {
  return bindings
    .filter(({ name, value }) => name !== value.text)
    .map(({ name, value, by }) =>
      data(`${prefix}${name} = ${value.text}${by ? remarks[by] : ""}`),
    );
}

/** Rounds as rows, with a column for each argument. */
export function table(
  rounds: readonly (readonly Binding[])[],
  isFull: boolean,
): Note[] {
  const [first] = rounds;
  if (!first) return [];
  const rows = [
    ["round", ...first.map(({ name }) => name)],
    ...rounds.map((cells, index) => [
      String(index + 1),
      ...cells.map(({ value }) =>
        isFull ? value.text : shortened(value.text, widestCell),
      ),
    ]),
  ];
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0)),
  );
  return rows.map((row) =>
    data(
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join("   ")
        .trimEnd(),
    ),
  );
}

function testNotes(
  { left, right, infers, reason }: Test,
  label: string,
): Note[] {
  const sides = `${left.text} extends ${right.text}`;
  return [
    ...(sides === label ? [] : [data(`that is, ${sides}`)]),
    ...assignments(infers, "infer "),
    ...reason.map((line, index) =>
      prose(index === 0 ? `why not: ${line}` : `  ${line}`),
    ),
  ];
}

function limitNotes({ explanation, rounds }: Limit, isFull: boolean): Note[] {
  return [prose(explanation), ...table(rounds, isFull)];
}

/** What is printed under a step's own line. */
export function notesOf(
  step: Outline,
  parent: Step | undefined,
  isFull: boolean,
): Note[] {
  const { kind, test, limit, children } = step;
  // These steps' arguments are in the loop's table.
  const isTabled =
    kind === "round" || kind === "next" || children.at(-1)?.kind === "loop";
  const isShown = ({ name, value }: Binding): boolean =>
    children.some(({ label }) => label === name) ||
    (parent?.arguments ?? []).some(
      (each) => each.name === name && each.value.text === value.text,
    );
  return [
    ...(isTabled ? [] : assignments(step.arguments)),
    ...assignments(step.operands?.filter((operand) => !isShown(operand))),
    ...(test ? testNotes(test, step.label) : []),
    ...(step.notable || kind === "repeat" ? [prose(step.explanation)] : []),
    ...(kind === "loop"
      ? table(
          children.map((round) => round.arguments ?? []),
          isFull,
        )
      : []),
    ...(limit ? limitNotes(limit, isFull) : []),
  ];
}

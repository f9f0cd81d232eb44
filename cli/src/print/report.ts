import type ts from "typescript";
import { messageOf } from "../../../tools/compiler/diagnostic.js";
import type { Cost, Finding, Origin, Step } from "../../../tools/trace/step.js";
import { counted } from "../../../tools/trace/words.js";
import { answerLines } from "./answer.js";
import { costLines } from "./bills.js";
import { headOf } from "./head.js";
import type { Outlined } from "./outline.js";
import type { Style } from "./style.js";
import { treeOf } from "./tree.js";

/** All that the command has to say. `--json` prints it as it is. */
export interface Report extends Outlined {
  readonly typescript: string;
  /** `null` if the file has none, and strict defaults were used. */
  readonly tsconfig: string | null;
  readonly answer: readonly Finding[];
  /** The first line of each error in the file or its tsconfig, as `tsc` words it. */
  readonly errors: readonly string[];
  /** Those of the tsconfig, and those that touch the traced type, each whole. */
  readonly relatedErrors: readonly string[];
  /** Each reason why the project's own `tsc` may answer otherwise. */
  readonly caveats: readonly string[];
  /** Present if the first step is or holds a type that has an origin. */
  readonly origin?: Origin & { readonly steps: readonly Step[] };
  readonly cost: Cost;
}

const mostBills = 5;

export function errorText(error: ts.Diagnostic, style: Style): string {
  const { file, start = 0, code } = error;
  const place =
    file &&
    `${style.path(file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}: `;
  return `${place ?? ""}TS${code}: ${messageOf(error)}`;
}

function originLines({ origin }: Report, style: Style): string[] {
  if (!origin) return [];
  return [
    style.paint("bold", `Where did this ${origin.is} come from?`),
    ...origin.steps.map((step) => `  ${headOf(step, style)}`),
  ];
}

export function errorLines({ relatedErrors }: Report, style: Style): string[] {
  if (relatedErrors.length === 0) return [];
  const count = counted(relatedErrors.length, "error");
  return [
    style.paint("red", `The compiler reports ${count} here:`),
    ...relatedErrors
      .flatMap((error) => error.split("\n"))
      .map((line) => `  ${line}`),
  ];
}

export function caveatLines({ caveats }: Report, style: Style): string[] {
  return caveats.flatMap((caveat) => style.wrap(caveat));
}

function leftOutLines({ shown, leftOut }: Report, style: Style): string[] {
  if (leftOut === 0) return [];
  return style.prose(
    `Showed ${counted(shown, "step")}. Left out the ${counted(leftOut, "step")} marked with …, and all below. Go on from a mark with --at, or raise --steps or --depth.`,
  );
}

export function paragraphs(all: readonly (readonly string[])[]): string {
  return all
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

/** The tree, with nothing folded, and then all the rest in full. */
export function textOf(report: Report, style: Style): string {
  return paragraphs([
    treeOf(report.root, style),
    [
      ...originLines(report, style),
      ...answerLines(report.answer, Infinity, style).lines,
    ],
    errorLines(report, style),
    costLines(report.cost, mostBills, style),
    [...leftOutLines(report, style), ...caveatLines(report, style)],
  ]);
}

/** A source keeps only its file and line, since each step would repeat its definition. */
export function jsonOf(report: Report): string {
  return JSON.stringify(report, (key, value: unknown) => {
    if (key !== "source") return value;
    const { file, line } = value as Step["source"];
    return { file, line };
  });
}

import type { Cost, Origin, Step } from "../step.js";
import { counted } from "../words.js";
import { headOf, placeOf } from "./head.js";
import type { Outlined } from "./outline.js";
import type { Style } from "./style.js";
import { treeOf } from "./tree.js";

/** All that the command has to say. `--json` prints it as it is. */
export interface Report extends Outlined {
  readonly typescript: string;
  /** `null` if the file has none, and strict defaults were used. */
  readonly tsconfig: string | null;
  /** Errors in the file or its tsconfig, as `tsc` words them. */
  readonly errors: readonly string[];
  /** Present if the first step is `never` or `any`. */
  readonly origin?: Origin & { readonly steps: readonly Step[] };
  readonly cost: Cost;
}

const mostErrors = 5;

function originLines({ origin, root }: Report, style: Style): string[] {
  if (!origin) return [];
  const way = origin.steps.map((step) => `  ${headOf(step, style)}`);
  return [
    style.paint("bold", `Where did this ${root.value.text} come from?`),
    ...way,
    ...style.wrap(`${placeOf(origin.source, style)}: ${origin.explanation}`),
  ];
}

function errorLines({ errors }: Report, style: Style): string[] {
  if (errors.length === 0) return [];
  const more = errors.length - mostErrors;
  return [
    style.paint(
      "red",
      `The compiler reports ${counted(errors.length, "error")}, which may affect the trace:`,
    ),
    ...errors.slice(0, mostErrors).map((error) => `  ${error}`),
    ...(more > 0 ? [`  … and ${more} more`] : []),
  ];
}

function closingLines(report: Report, style: Style): string[] {
  const { shown, leftOut, cost, typescript, tsconfig } = report;
  const extent =
    leftOut > 0
      ? `Showed ${counted(shown, "step")}. Left out the ${counted(leftOut, "step")} marked with …, and all below. Go on from a mark with --at, or raise --steps or --depth.`
      : `Showed all ${counted(shown, "step")}.`;
  const options =
    tsconfig === null
      ? "strict options, since there is no tsconfig.json"
      : style.path(tsconfig);
  return [
    extent,
    `Cost: ${counted(cost.instantiations, "instantiation")}. ${cost.method}`,
    `Evaluated with TypeScript ${typescript} and ${options}. The project's own TypeScript is not used.`,
  ].flatMap((text) => style.prose(text));
}

export function textOf(report: Report, style: Style): string {
  return [
    treeOf(report.root, style),
    originLines(report, style),
    errorLines(report, style),
    closingLines(report, style),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

/** A source keeps only its file and line, since each step would repeat its definition. */
export function jsonOf(report: Report): string {
  return JSON.stringify(report, (key, value: unknown) => {
    if (key !== "source") return value;
    const { file, line } = value as Step["source"];
    return { file, line };
  });
}

import { parseArgs } from "node:util";
import type ts from "typescript";
import { didYouMean } from "../../declarations/nearest.js";
import { costOfFiles } from "../cost.js";
import { namesIn } from "../names.js";
import type { Cost, Path, Step, Target } from "../step.js";
import { openTrace, type Tracer } from "../tracer.js";
import { costLines } from "./bills.js";
import { briefOf } from "./brief.js";
import { tracingCompiler as compiler } from "./compiler.js";
import { outlineOf } from "./outline.js";
import { projectOf, type LoadedFile } from "./project.js";
import { jsonOf, textOf, type Report } from "./report.js";
import { Style, type Terminal } from "./style.js";

const usage = `Usage: npm run --silent trace -- <file> <name> [options]
       npm run --silent trace -- <file> --cost

Says why a type, a call or an error is as it is, and prints the compiler's first
steps. <name> is a type alias or a const of <file>, or a place in it, as
line:column. The file may be in any project: its nearest tsconfig.json and its
packages are used. It is always evaluated with TypeScript 6.0.

Options:
  --depth <n>       Print the tree, to n levels below the first step.
  --steps <n>       Print the tree, to n steps. Otherwise its limit is 500.
  --at <path>       Print the tree from a step that was left out, such as 0.2.1.
  --full            Print long values in full, and not cut short with "…".
  --cost            Print only the cost: of <name>, or else of checking <file>.
  --project <file>  Use this tsconfig.
  --json            Print the trace as JSON.
  --help            Print this text.

Exits with 0 for a trace, and 2 for a mistake in the command.`;

const mostBills = 20;

export interface Outcome {
  readonly status: 0 | 2;
  /** For standard error if the status is 2, else for standard output. */
  readonly text: string;
}

function wholeNumber(flag: string, text: string, least: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(
    `--${flag} takes a whole number from ${least} up, not "${text}".`,
  );
}

function pathOf(text: string | undefined): Path {
  if (text === undefined) return [];
  if (/^\d+(\.\d+)*$/.test(text)) return text.split(".").map(Number);
  throw new Error(`--at takes a path such as 0.2.1, not "${text}".`);
}

function targetOf(file: ts.SourceFile, name: string): Target {
  const [, line, column] = /^(\d+):(\d+)$/.exec(name) ?? [];
  if (!line || !column) return { name };
  const start = file.getLineStarts()[Number(line) - 1] ?? Infinity;
  const position = start + Number(column) - 1;
  const isInLine =
    position >= start &&
    start <= file.end &&
    position < file.getLineEndOfPosition(start);
  return { position: isInLine ? position : Infinity };
}

function notFound(
  given: string,
  { program, file }: LoadedFile,
  target: Target,
): Error {
  if (!("name" in target))
    return new Error(`${given} has no type at that place.`);
  const names = namesIn(program.getTypeChecker(), file).map(({ text }) => text);
  return new Error(
    `${given} has no type alias or const named "${target.name}".${didYouMean(target.name, names)}`,
  );
}

function errorText(
  { file, start = 0, code, messageText }: ts.Diagnostic,
  style: Style,
): string {
  const message = compiler.flattenDiagnosticMessageText(messageText, "\n");
  const place =
    file &&
    `${style.path(file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}: `;
  return `${place ?? ""}TS${code}: ${message}`;
}

function originOf(tracer: Tracer, { path }: Step): Report["origin"] {
  const origin = tracer.origin(path);
  if (!origin) return undefined;
  const steps = origin.path.flatMap(
    (_, index) => tracer.step(origin.path.slice(0, index + 1)) ?? [],
  );
  return { ...origin, steps };
}

function run(args: readonly string[], terminal: Terminal): string {
  const [flag, text] = [{ type: "boolean" }, { type: "string" }] as const;
  const { values, positionals } = parseArgs({
    args: [...args],
    allowPositionals: true,
    options: {
      at: text,
      cost: flag,
      depth: text,
      full: flag,
      help: { ...flag, short: "h" },
      json: flag,
      project: { ...text, short: "p" },
      steps: text,
    },
  });
  if (values.help) return usage;
  const [given, name, ...others] = positionals;
  const lacksName = name === undefined && !values.cost;
  if (given === undefined || lacksName || others.length > 0) {
    throw new Error(`Give one file and one name.\n\n${usage}`);
  }
  const path = pathOf(values.at);
  const isBrief =
    !values.json &&
    [values.steps, values.depth, values.at].every((each) => each === undefined);
  const bounds = {
    steps: wholeNumber("steps", values.steps ?? "500", 1),
    depth:
      values.depth === undefined
        ? Infinity
        : wholeNumber("depth", values.depth, 0),
  };
  const style = new Style(terminal, values.full ?? false);

  const project = projectOf(given, terminal.folder, values.project);
  const { program, file, config, configErrors } = project;
  const profile = (cost: Cost): string =>
    values.json
      ? JSON.stringify(cost)
      : costLines(cost, values.full ? Infinity : mostBills, style).join("\n");
  if (name === undefined) return profile(costOfFiles(program, [file]));
  const target = targetOf(file, name);
  const tracer = openTrace(
    program,
    file,
    target,
    values.full ? { foldAt: Infinity } : {},
  );
  if (!tracer) throw notFound(given, project, target);
  if (values.cost) return profile(tracer.cost());
  const start = tracer.step(path);
  if (!start)
    throw new Error(`The trace of ${name} has no step ${path.join(".")}.`);

  const errors = [
    ...configErrors,
    ...program.getSyntacticDiagnostics(file),
    ...tracer.root.session.errors,
  ];
  const report: Report = {
    typescript: compiler.version,
    tsconfig: config ?? null,
    errors: errors.map((error) =>
      errorText(error, style).replace(/\n[^]*/, ""),
    ),
    relatedErrors: [...configErrors, ...tracer.errors()].map((error) =>
      errorText(error, style),
    ),
    ...outlineOf(tracer, start, isBrief ? { steps: 1, depth: 0 } : bounds),
    answer: tracer.answer(path),
    origin: originOf(tracer, start),
    cost: tracer.cost(),
  };
  if (isBrief) return briefOf(tracer, report, style);
  return values.json ? jsonOf(report) : textOf(report, style);
}

/** `npm run trace`. */
export function traceCommand(
  args: readonly string[],
  terminal: Terminal,
): Outcome {
  try {
    return { status: 0, text: run(args, terminal) };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return { status: 2, text: error.message };
  }
}

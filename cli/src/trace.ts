import {
  flag,
  readArguments,
  text,
  wholeNumber,
} from "../../tools/command/arguments.js";
import type { Path, Step } from "../../tools/trace/step.js";
import { openTrace, type Tracer } from "../../tools/trace/tracer.js";
import type { OnProgress } from "./commands.js";
import { tracingCompiler as compiler } from "./compiler.js";
import { countAhead } from "./count.js";
import { profileLines } from "./print/bills.js";
import { briefOf } from "./print/brief.js";
import { outlineOf } from "./print/outline.js";
import { errorText, jsonOf, textOf, type Report } from "./print/report.js";
import { Style, type Terminal } from "./print/style.js";
import { caveatsOf } from "./project/caveats.js";
import { loadFile } from "./project/load.js";
import { fileAndName, namesakeCaveats, notFound, targetOf } from "./target.js";

const usage = `Usage: type-anatomy trace <file> <name> [options]
       type-anatomy trace <file>:<line>:<column> [options]

Says why a type, a call or an error is as it is, and prints the compiler's first
steps. <name> is anything that <file> declares, such as Result or Api.User.id.
The file's own project is used, but always with TypeScript 6.0.

Options:
  --depth <n>       Print the tree, to n levels below the first step.
  --steps <n>       Print the tree, to n steps. Otherwise its limit is 500.
                    This also limits the search for where a value came from.
  --at <path>       Print the tree from a step that was left out, such as 0.2.1.
  --full            Print long values in full, and not cut short with "…".
  --cost            Print only the profile of this type's cost.
  --project <path>  Use this tsconfig, or the one in this folder.
  --json            Print the trace as JSON.
  -h, --help        Show this text.`;

function pathOf(given: string | undefined): Path {
  if (given === undefined) return [];
  if (/^\d+(\.\d+)*$/.test(given)) return given.split(".").map(Number);
  throw new Error(`--at takes a path such as 0.2.1, not "${given}".`);
}

function originOf(tracer: Tracer, { path }: Step): Report["origin"] {
  const origin = tracer.origin(path);
  if (!origin) return undefined;
  const steps = origin.path.flatMap(
    (_, index) => tracer.step(origin.path.slice(0, index + 1)) ?? [],
  );
  return { ...origin, steps };
}

export function runTrace(
  args: readonly string[],
  terminal: Terminal,
  onProgress: OnProgress,
): string {
  const { values, positionals } = readArguments(args, {
    at: text,
    cost: flag,
    depth: text,
    full: flag,
    json: flag,
    project: { ...text, short: "p" },
    steps: text,
  });
  if (values.help) return usage;
  const [given, name] = fileAndName(positionals) ?? [];
  if (given === undefined || name === undefined) {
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

  onProgress("reading the project");
  const loaded = loadFile(given, terminal.folder, values.project);
  const { program, file, config } = loaded;
  onProgress(`tracing in ${given}`);
  const target = targetOf(file, name);
  const counted = countAhead(loaded, target);
  const tracer = openTrace(program, file, target, {
    foldAt: values.full ? Infinity : undefined,
    mostSearched: values.steps === undefined ? undefined : bounds.steps,
  });
  if (!tracer) throw notFound(given, loaded, target);
  const cost = counted ?? tracer.cost();
  if (values.cost) {
    return values.json
      ? JSON.stringify(cost)
      : profileLines(cost, style).join("\n");
  }
  const start = tracer.step(path);
  if (!start)
    throw new Error(`The trace of ${name} has no step ${path.join(".")}.`);

  const configErrors = config
    ? compiler.getConfigFileParsingDiagnostics(config)
    : [];
  const errors = [
    ...configErrors,
    ...program.getSyntacticDiagnostics(file),
    ...tracer.root.session.errors,
  ];
  const report: Report = {
    typescript: compiler.version,
    tsconfig: config?.path ?? null,
    errors: errors.map((error) =>
      errorText(error, style).replace(/\n[^]*/, ""),
    ),
    relatedErrors: [...configErrors, ...tracer.errors()].map((error) =>
      errorText(error, style),
    ),
    caveats: [
      ...namesakeCaveats(loaded, target, style),
      ...caveatsOf(loaded, [file], style),
    ],
    ...outlineOf(tracer, start, isBrief ? { steps: 1, depth: 0 } : bounds),
    answer: tracer.answer(path),
    origin: isBrief ? undefined : originOf(tracer, start),
    cost,
  };
  if (isBrief) return briefOf(tracer, report, style);
  return values.json ? jsonOf(report) : textOf(report, style);
}

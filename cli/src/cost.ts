import path from "node:path";
import type ts from "typescript";
import {
  flag,
  readArguments,
  text,
  wholeNumber,
} from "../../tools/command/arguments.js";
import type { Outcome } from "../../tools/command/outcome.js";
import { costOfFiles, sumOf } from "../../tools/trace/cost.js";
import type { Cost } from "../../tools/trace/step.js";
import type { OnProgress } from "./commands.js";
import { tracingCompiler as compiler } from "./compiler.js";
import { profileLines } from "./print/bills.js";
import { errorText, paragraphs } from "./print/report.js";
import { Style, type Terminal } from "./print/style.js";
import { caveatsOf } from "./project/caveats.js";
import { configsFrom, readConfig, withReferences } from "./project/configs.js";
import { loadFile, type LoadedProject } from "./project/load.js";
import { programFor } from "./project/program.js";

const usage = `Usage: type-anatomy cost [file] [options]

Checks <file>, or else the whole project and those that it refers to. Prints the
declarations that take the most instantiations, and the places that use them.

Options:
  --max <n>         Exit with 1 if there are more than n instantiations.
  --full            Print every declaration, and not only the dearest.
  --project <path>  Use this tsconfig, or the one in this folder.
  --json            Print the profile as JSON.
  -h, --help        Show this text.`;

/** One at a time, since each may take gigabytes. */
function* projectsOf(
  folder: string,
  given: string | undefined,
): Generator<LoadedProject> {
  const [start] =
    given === undefined
      ? configsFrom(folder)
      : [readConfig(path.resolve(folder, given))];
  if (!start) {
    throw new Error(
      "There is no tsconfig.json here or above. Name a file, or give --project.",
    );
  }
  const configs = withReferences(start).filter(
    ({ fileNames }) => fileNames.length > 0,
  );
  if (configs.length === 0) throw new Error(`${start.path} includes no file.`);
  for (const config of configs) yield { config, program: programFor(config) };
}

export function runCost(
  args: readonly string[],
  terminal: Terminal,
  onProgress: OnProgress,
): Outcome | string {
  const { values, positionals } = readArguments(args, {
    full: flag,
    json: flag,
    max: text,
    project: { ...text, short: "p" },
  });
  if (values.help) return usage;
  const [given, ...others] = positionals;
  if (others.length > 0) throw new Error(`Give one file, or none.\n\n${usage}`);
  const max =
    values.max === undefined ? Infinity : wholeNumber("max", values.max, 0);
  const style = new Style(terminal, values.full ?? false);

  const caveats = new Set<string>();
  function profile(project: LoadedProject, only?: ts.SourceFile): Cost {
    const { program, config } = project;
    const files = only ? [only] : program.getSourceFiles();
    const own = files.filter(
      ({ fileName }) => only ?? !fileName.includes("/node_modules/"),
    );
    const errors = config
      ? compiler.getConfigFileParsingDiagnostics(config)
      : [];
    for (const error of errors) caveats.add(errorText(error, style));
    for (const caveat of caveatsOf(project, own, style)) caveats.add(caveat);
    return costOfFiles(program, files, ({ fileName }, index) => {
      onProgress(
        `checking file ${index + 1} of ${files.length}, ${style.path(fileName)}`,
      );
    });
  }

  onProgress("reading the project");
  const loaded =
    given === undefined
      ? undefined
      : loadFile(given, terminal.folder, values.project);
  const cost = loaded
    ? profile(loaded, loaded.file)
    : sumOf(
        Array.from(projectsOf(terminal.folder, values.project), (each) =>
          profile(each),
        ),
      );
  const excess = cost.instantiations - max;
  const verdict = `That is ${excess.toLocaleString("en-GB")} over the budget of ${max.toLocaleString("en-GB")}.`;
  return {
    status: excess > 0 ? 1 : 0,
    text: values.json
      ? JSON.stringify({ ...cost, caveats: [...caveats] })
      : paragraphs([
          profileLines(cost, style),
          [...caveats].flatMap((caveat) => style.wrap(caveat)),
          excess > 0 ? [style.paint("red", verdict)] : [],
        ]),
  };
}

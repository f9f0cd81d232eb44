import { flag, readArguments, text } from "../../../tools/command/arguments.js";
import { failure, type Outcome } from "../../../tools/command/outcome.js";
import { withProgress } from "../../../tools/mutation/tally.js";
import { printable } from "../print/escapes.js";
import { Style, type Terminal } from "../print/style.js";
import { markLead, marksOf } from "./marks.js";
import { planOf, type Plan } from "./plan.js";
import { reportOf, reportText } from "./report.js";

const usage = `Usage: type-anatomy mutate <file>... [options]

Changes the type declarations of each <file>, one place at a time and only in
memory, and prints each change that no test notices. A test is any file that
fails to compile when a type is wrong.

Options:
  --tests <glob>    The tests, in quotes. It may be repeated. Without it, they
                    are the project's files that use <file>.
  --min-score <n>   Exit with 1 if under n per cent of the changes are caught.
  --project <path>  Use this tsconfig, or the one in this folder.
  --json            Print the result as JSON.
  -h, --help        Show this text.

To excuse a change that means the same, write above its declaration:
  ${markLead}<the change, as it is printed> -- <reason>`;

function percentage(given: string): number {
  if (/^\d+(?:\.\d+)?$/.test(given) && Number(given) <= 100)
    return Number(given);
  throw new Error(`--min-score takes a number from 0 to 100, not "${given}".`);
}

function requireReasons({ subjects }: Plan, style: Style): void {
  for (const { file, source } of subjects) {
    const bare = marksOf(file, source).find(({ reason }) => reason === "");
    if (bare)
      throw new Error(
        `${style.path(file)}:${bare.line}: End this mark with " -- " and the reason why the mutant means the same.`,
      );
  }
}

async function mutate(
  args: readonly string[],
  terminal: Terminal,
): Promise<Outcome> {
  const { values, positionals: files } = readArguments(args, {
    tests: { ...text, multiple: true },
    "min-score": text,
    project: { ...text, short: "p" },
    json: flag,
  });
  if (values.help) return { status: 0, text: usage };
  if (files.length === 0) throw new Error(`Name a file to mutate.\n\n${usage}`);
  const least = percentage(values["min-score"] ?? "0");
  const { folder } = terminal;
  const style = new Style(terminal, false);

  const plan = planOf({
    folder,
    files,
    tests: values.tests ?? [],
    project: values.project,
  });
  requireReasons(plan, style);
  const report = reportOf(
    plan,
    await withProgress(plan.subjects, folder),
    style,
  );
  const isLow = report.score !== null && report.score < least;
  const verdict = isLow
    ? `\n${style.paint("red", `That is under the ${least}% that --min-score asks for.`)}`
    : "";
  return {
    status: isLow ? 1 : 0,
    text: values.json
      ? JSON.stringify(report)
      : reportText(report, style) + verdict,
  };
}

/** It runs outside the other commands' thread, since it limits each mutant itself. */
export async function runMutate(
  args: readonly string[],
  terminal: Terminal,
): Promise<Outcome> {
  const outcome = await mutate(args, terminal).catch(failure);
  return { ...outcome, text: printable(outcome.text) };
}

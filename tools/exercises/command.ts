import path from "node:path";
import { flag, readArguments } from "../command/arguments.js";
import { outcomeOf, type Outcome } from "../command/outcome.js";
import { describeDiagnostic } from "../compiler/diagnostic.js";
import { compileOnDisk } from "../compiler/disk.js";
import { didYouMean } from "../command/nearest.js";
import { exerciseNames, readExercise, type Exercise } from "./catalogue.js";
import { judge, type Verdict } from "./judge.js";
import { readSeals, sealOf, writeSeals } from "./seals.js";
import { summaryOf } from "./summary.js";

const usage = `Usage: npm run exercise -- <name>... [options]

Checks your answer in exercises/<name>/starter.ts against the assertions in
checks.ts beside it, and then the further ones in cases.ts. The task is in
that folder's README.md.

Options:
  --hint       Print the hint, and check nothing.
  --list       List the exercises.
  --solutions  Check solution.ts in place of your answer; all, if none is named.
  --seal       For authors: record the assertions as they now stand.
  --help       Print this text.

Exits with 0 for a pass, 1 for no pass, and 2 for a mistake in the command.`;

function known(given: string, names: readonly string[]): string {
  // A shell completes the name to its folder's path.
  const name = path.basename(given);
  if (names.includes(name)) return name;
  throw new Error(
    `There is no exercise "${given}".${didYouMean(name, names)} See them all with --list.`,
  );
}

function report(
  { name, title }: Exercise,
  verdict: Verdict,
  answerFile: string,
  shown: (file: string) => string,
): string {
  const { diagnostics, assertions, failedCase } = verdict;
  const lines = [
    ...diagnostics.map((found) => describeDiagnostic(shown(answerFile), found)),
    ...assertions.flatMap(({ line, failure }) =>
      failure
        ? describeDiagnostic(shown("checks.ts"), { line, message: failure })
        : [],
    ),
  ];
  if (failedCase) {
    const { line, code, failure } = failedCase;
    const message = `A further case fails.\n${code}\n${failure}`;
    lines.push(describeDiagnostic(shown("cases.ts"), { line, message }));
  }
  const outcome = verdict.passed ? "Passed" : "Not yet";
  return [
    ...lines,
    `${outcome}: ${name}, ${title} (${summaryOf(verdict)}).`,
  ].join("\n");
}

function check(
  exercise: Exercise,
  answer: "starter" | "solution",
  folder: string,
): Outcome {
  const { name } = exercise;
  const shown = (file: string): string =>
    path.relative(".", path.join(folder, name, file));
  const seal = readSeals(folder)[name];
  if (answer === "starter" && seal !== sealOf(exercise)) {
    const text = seal
      ? `No pass: the assertions of ${name} have been changed. Restore ${shown("checks.ts")}, ${shown("cases.ts")} and ${shown("../assert.ts")}, and edit only starter.ts.`
      : `No pass: the assertions of ${name} are not on record. If you wrote them, run this with --seal.`;
    return { status: 1, text };
  }
  const verdict = judge(compileOnDisk, exercise[answer], exercise);
  return {
    status: verdict.passed ? 0 : 1,
    text: report(exercise, verdict, `${answer}.ts`, shown),
  };
}

function run(args: readonly string[], folder: string): Outcome {
  const { values, positionals } = readArguments(args, {
    hint: flag,
    list: flag,
    seal: flag,
    solutions: flag,
  });
  if (values.help) return { status: 0, text: usage };
  const all = exerciseNames(folder);
  const named = positionals.map((given) => known(given, all));
  if (values.seal) {
    writeSeals(folder);
    return { status: 0, text: `Sealed ${all.length} exercises.` };
  }
  if (named.length === 0 && !values.list && !values.solutions) {
    throw new Error(`Name an exercise.\n\n${usage}`);
  }
  const width = Math.max(...all.map(({ length }) => length));
  const outcomes = (named.length > 0 ? named : all).map((name): Outcome => {
    const exercise = readExercise(name, folder);
    if (values.list) {
      return { status: 0, text: `${name.padEnd(width)}  ${exercise.title}` };
    }
    if (values.hint) return { status: 0, text: exercise.hint };
    return check(exercise, values.solutions ? "solution" : "starter", folder);
  });
  return {
    status: outcomes.some(({ status }) => status !== 0) ? 1 : 0,
    text: outcomes.map(({ text }) => text).join("\n"),
  };
}

/** `npm run exercise`, on the exercises in `folder`. */
export function exerciseCommand(
  args: readonly string[],
  folder: string,
): Outcome {
  return outcomeOf(() => run(args, folder));
}

// `npm run test:mutation`: the `mutate` command's engine, with this repository's rounds.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { readArguments } from "../command/arguments.js";
import { runCommand, type Outcome } from "../command/outcome.js";
import { defaultOptions } from "../compiler/options.js";
import { fromRoot, root } from "../paths.js";
import { mutantsOf } from "./mutants.js";
import { filesBetween, reachesIn } from "./reach.js";
import { review, type Excuse } from "./review.js";
import { roundsAmong } from "./rounds.js";
import { countsOf, withProgress } from "./tally.js";
import type { Subject } from "./trial.js";

const usage = `Usage: npm run test:mutation -- [files or folders in types/]

Changes the declarations one place at a time, in memory, and checks that the
type tests then fail. Catch a survivor with a test. If it means the same, add
the printed entry, with the reason, to a list in tools/mutation/equivalent/.`;

const read = (file: string): string => fs.readFileSync(fromRoot(file), "utf8");

function filesIn(folder: string, ending: string): string[] {
  return fs
    .readdirSync(fromRoot(folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name.replaceAll(path.sep, "/")}`)
    .sort();
}

function isInside(file: string, selection: string): boolean {
  const relative = path.relative(path.resolve(root, selection), fromRoot(file));
  return !relative.startsWith("..");
}

function subjectsOf(
  files: readonly string[],
  declarations: readonly string[],
): Subject[] {
  const tests = [
    ...filesIn("type-tests", ".test-d.ts"),
    ...filesIn("tests/package/consumer", ".ts"),
  ];
  const others = declarations.map((file) => fromRoot(file));
  const all = [...others, ...tests.map((file) => fromRoot(file))];
  const reaches = reachesIn(ts.createProgram(all, defaultOptions));
  const roundsFor = roundsAmong(declarations, tests);
  return files.map((name) => {
    const [file, source] = [fromRoot(name), read(name)];
    const rounds = roundsFor(name, (test) => reaches(fromRoot(test), file));
    const used = rounds.flatMap((round) => round.tests);
    const users = filesBetween(reaches, file, used, others);
    return { file, source, mutants: mutantsOf(file, source), users, rounds };
  });
}

async function check(selections: readonly string[]): Promise<Outcome> {
  const declarations = filesIn("types", ".d.ts");
  const isSelected = (file: string): boolean =>
    selections.some((selection) => isInside(file, selection));
  const unknown = selections.find(
    (s) => !declarations.some((f) => isInside(f, s)),
  );
  if (unknown) throw new Error(`No declarations at ${unknown}.\n\n${usage}`);
  const listed = filesIn("tools/mutation/equivalent", ".json")
    .flatMap((file) => JSON.parse(read(file)) as (Excuse & { file: string })[])
    .filter(({ file }) => isSelected(file));

  const files = declarations.filter(isSelected);
  const subjects = subjectsOf(files, declarations);
  const verdicts = await withProgress(subjects, root);

  // A file that is listed but gone has no survivors, so its entries are stale.
  const faults = [
    ...new Set([...files, ...listed.map(({ file }) => file)]),
  ].flatMap((file) => {
    const { unexplained, stale } = review(
      subjects[files.indexOf(file)]?.mutants ?? [],
      verdicts,
      listed.filter((entry) => entry.file === file),
    );
    return [
      ...unexplained.map(
        ({ line, name }) =>
          `Survived, line ${line}: ${JSON.stringify({ file, mutant: name, reason: "" })}`,
      ),
      ...stale.map(
        ({ mutant }) => `Listed, but no survivor of ${file}: ${mutant}`,
      ),
    ];
  });
  const counts = Object.entries(countsOf(verdicts.values())).map(
    ([fate, count]) => `${fate}: ${count}`,
  );
  const last =
    faults.length === 0
      ? "Every survivor is listed with the reason why it means the same."
      : `${faults.length} to resolve; see --help.`;
  return {
    status: faults.length === 0 ? 0 : 1,
    text: [...faults, counts.join(", "), last].join("\n"),
  };
}

await runCommand((args) => {
  const { values, positionals } = readArguments(args, {});
  return values.help
    ? usage
    : check(positionals.length > 0 ? positionals : ["types"]);
});

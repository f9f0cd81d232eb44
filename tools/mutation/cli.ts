import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import pLimit from "p-limit";
import { readArguments } from "../command/arguments.js";
import { runCommand } from "../command/outcome.js";
import type { Files } from "../compiler/scratch.js";
import { fromRoot, root } from "../paths.js";
import { mutantsOf } from "./mutants.js";
import { faultsOf, type Equivalent } from "./review.js";
import { judge, type Fate } from "./trial.js";

const usage = `Usage: npm run test:mutation -- [files or folders in types/]

Changes the declarations one place at a time, in a scratch copy, and checks that
the type tests then fail. Catch a survivor with a test. If it means the same,
add the printed entry, with the reason, to a list in tools/mutation/equivalent/.`;

function readFolder(folder: string, ending: string): Files {
  return Object.fromEntries(
    fs
      .readdirSync(fromRoot(folder), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(ending))
      .map((name) => `${folder}/${name.replaceAll(path.sep, "/")}`)
      .map((name) => [name, fs.readFileSync(fromRoot(name), "utf8")]),
  );
}

function isInside(file: string, selection: string): boolean {
  const relative = path.relative(path.resolve(root, selection), fromRoot(file));
  return !relative.startsWith("..");
}

async function main(selections: readonly string[]): Promise<boolean> {
  const declarations = readFolder("types", ".d.ts");
  const project: Files = {
    "package.json": fs.readFileSync(fromRoot("package.json"), "utf8"),
    ...declarations,
    ...readFolder("type-tests", ".test-d.ts"),
    ...readFolder("tests/package/consumer", ".ts"),
  };
  const listed = Object.values(
    readFolder("tools/mutation/equivalent", ".json"),
  ).flatMap((text) => JSON.parse(text) as Equivalent[]);

  const all = Object.keys(declarations);
  const unknown = selections.find((s) => !all.some((f) => isInside(f, s)));
  if (unknown) throw new Error(`No declarations at ${unknown}.\n\n${usage}`);
  // A file that is listed but gone has no survivors, so its entries are stale.
  const files = [
    ...new Set([...all, ...listed.map(({ file }) => file)]),
  ].filter((file) => selections.some((selection) => isInside(file, selection)));

  const limit = pLimit(os.availableParallelism());
  const totals: Record<Fate, number> = {
    caught: 0,
    "never ended": 0,
    survived: 0,
    "does not compile": 0,
  };
  let faultCount = 0;
  async function check(file: string): Promise<void> {
    const mutants = mutantsOf(file, declarations[file] ?? "");
    const verdicts = await judge(project, file, mutants);
    const faults = faultsOf(
      verdicts,
      listed.filter((e) => e.file === file),
    );
    for (const verdict of verdicts.values()) totals[verdict] += 1;
    faultCount += faults.length;
    if (mutants.length > 0) console.log(`${file}: ${mutants.length} mutants`);
    for (const fault of faults) console.error(`  ${fault}`);
  }
  // The longest first, so that no core is left with one long file at the end.
  const lengthOf = (file: string): number => declarations[file]?.length ?? 0;
  files.sort((a, b) => lengthOf(b) - lengthOf(a));
  try {
    await Promise.all(files.map((file) => limit(() => check(file))));
  } finally {
    limit.clearQueue();
  }

  const summary = Object.entries(totals).map(
    ([name, n]) =>
      `${name === "caught" ? "caught by an assertion" : name}: ${n}`,
  );
  console.log(`\n${summary.join(", ")}`);
  console.log(
    faultCount === 0
      ? "Every survivor is listed with the reason why it means the same."
      : `${faultCount} to resolve; see --help.`,
  );
  return faultCount === 0;
}

await runCommand(async (args) => {
  const { values, positionals } = readArguments(args, {});
  if (values.help) return usage;
  const isClean = await main(positionals.length > 0 ? positionals : ["types"]);
  return { status: isClean ? 0 : 1, text: "" };
});

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import manifest from "../../package.json" with { type: "json" };
import { flag, readArguments, text } from "../command/arguments.js";
import { runCommand } from "../command/outcome.js";
import { withScratch } from "../compiler/scratch.js";
import { fromRoot, root } from "../paths.js";
import { allCases, type Case } from "./cases.js";
import { measureCommand } from "./command.js";
import { measureEditor, type EditorTimes } from "./editor.js";
import { limits } from "./limits.js";
import { measureMutation } from "./mutation.js";
import {
  benchVersions,
  ours,
  type LimitRow,
  type Results,
  type Row,
} from "./results.js";
import { measureCases, measureLimit } from "./run.js";
import { merge, select, type Selection } from "./select.js";
import {
  checkCommandTargets,
  checkEditorTargets,
  checkMutationTarget,
  checkTargets,
} from "./targets.js";

const usage = `Usage: npm run bench -- [--only TEXT]... [--save]

Measures the playground, the command, the limits, and the types beside their
peers. It needs Chromium and a quiet machine, and exits with 1 if a target is
missed.

  --only TEXT  Measure just what has TEXT in its name. It may be repeated.
               The names have these forms:
                 UnionToArray, CSS keys, type-fest
                 Limit of KeysOfTypes in inline models
                 Playground
                 Command
                 Mutation
  --save       Write the figures to tools/bench/results.json, which the site
               shows. With --only, all other figures stay as they are.`;

const resultsFile = fromRoot("tools/bench/results.json");

function describe(row: Row): string {
  const figures =
    row.instantiations === undefined
      ? row.outcome
      : `${row.instantiations.toLocaleString("en").padStart(10)} instantiations  ${String(row.checkSeconds).padStart(6)} s  ${String(row.memoryMb).padStart(5)} MB`;
  return `${row.version}  ${`${row.type}, ${row.input}`.padEnd(54)} ${row.library.padEnd(14)} ${figures}`;
}

async function printCases(cases: readonly Case[]): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const row of measureCases(cases)) {
    console.log(describe(row));
    rows.push(row);
  }
  return rows;
}

function timePlayground(): Promise<EditorTimes> {
  return withScratch({}, (dist) => {
    const vitepress = fromRoot("node_modules/vitepress/bin/vitepress.js");
    execFileSync(process.execPath, [vitepress, "build", "--outDir", dist], {
      cwd: root,
      env: { ...process.env, DOCS_BASE: "/", DOCS_PAGES: "playground.md" },
    });
    return measureEditor(dist);
  });
}

function conditions(): Pick<Results, "hardware" | "software"> {
  const pinned = manifest.devDependencies;
  return {
    hardware: `${os.cpus()[0]?.model.trim() ?? os.arch()}, ${os.availableParallelism()} cores, ${Math.round(os.totalmem() / 2 ** 30)} GB, ${os.type()}`,
    software: `Node ${process.versions.node}, TypeScript ${pinned.typescript} and ${pinned["typescript-7.1"].replace(/.*@/, "")}, type-fest ${pinned["type-fest"]}, @ark/util ${pinned["@ark/util"]}, Zod ${pinned.zod}`,
  };
}

async function measureSelected(selected: Selection): Promise<Results> {
  // These come first because they can throw, which should not cost a whole run.
  const editorTargets = selected.playground
    ? checkEditorTargets(await timePlayground())
    : [];
  const commandTargets = selected.command
    ? checkCommandTargets(measureCommand())
    : [];
  for (const version of selected.mutation ? benchVersions : [])
    commandTargets.push(checkMutationTarget(await measureMutation(version)));
  const limitRows: LimitRow[] = [];
  for (const limit of selected.limits) {
    const row = await measureLimit(limit);
    console.log(
      `${row.type} is right on ${row.rightAt} ${row.unit} (${row.rightSeconds} s), and stops at ${row.errorAt} (${row.errorSeconds} s)`,
    );
    limitRows.push(row);
  }
  const rows = await printCases(selected.cases);
  return {
    ...conditions(),
    targets: [...editorTargets, ...commandTargets],
    limits: limitRows,
    rows,
  };
}

/** The saved results. One table must not mix figures from two machines. */
function savedResults(): Results {
  const saved = JSON.parse(fs.readFileSync(resultsFile, "utf8")) as Results;
  const { hardware, software } = conditions();
  if (saved.hardware !== hardware || saved.software !== software)
    throw new Error(
      `The saved figures are from ${saved.hardware}, with ${saved.software}. This is ${hardware}, with ${software}. Save a whole run, without --only.`,
    );
  return saved;
}

async function main(only?: readonly string[], save?: boolean): Promise<0 | 1> {
  const all: Selection = {
    playground: true,
    command: true,
    mutation: true,
    limits,
    cases: allCases(),
  };
  const selected = only ? select(all, only) : all;
  const saved = only && save ? savedResults() : undefined;
  const fresh = await measureSelected(selected);
  if (only && !saved) {
    if (fresh.targets.length > 0) console.table(fresh.targets);
    const right = fresh.rows.every(
      ({ library, outcome }) => library !== ours || outcome === "right",
    );
    return right && fresh.targets.every(({ met }) => met) ? 0 : 1;
  }

  const figures = merge(all, saved ?? fresh, fresh);
  const typeTargets = checkTargets(figures.rows);
  // Of those that are timed, each is fresh if it was measured, and else saved.
  const timed = new Map(
    [...(saved?.targets ?? []), ...fresh.targets].map((each) => [
      each.subject,
      each,
    ]),
  );
  for (const { subject } of typeTargets) timed.delete(subject);
  const targets = [...typeTargets, ...timed.values()];
  console.table(targets);
  if (save) {
    const results: Results = { ...fresh, ...figures, targets };
    fs.writeFileSync(resultsFile, `${JSON.stringify(results, null, 1)}\n`);
  }
  return targets.every(({ met }) => met) ? 0 : 1;
}

await runCommand(async (args) => {
  const { values, positionals } = readArguments(args, {
    only: { ...text, multiple: true },
    save: flag,
  });
  if (values.help) return usage;
  if (positionals.length > 0)
    throw new Error(`Name a case with --only.\n\n${usage}`);
  return { status: await main(values.only, values.save), text: "" };
});

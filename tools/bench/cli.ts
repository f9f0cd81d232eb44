import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import { parseArgs } from "node:util";
import manifest from "../../package.json" with { type: "json" };
import { withScratch } from "../compiler/scratch.js";
import { fromRoot, root } from "../paths.js";
import { allCases, type Case } from "./cases.js";
import { measureEditor, type EditorTimes } from "./editor.js";
import { limits } from "./limits.js";
import { ours, type LimitRow, type Results, type Row } from "./results.js";
import { measureCases, measureLimit } from "./run.js";
import { checkEditorTargets, checkTargets } from "./targets.js";

const usage = `Usage: npm run bench -- [--only TEXT | --save]

Measures the types beside their peers, then their limits and the playground.
It needs Chromium and a quiet machine, and exits with 1 if a target is missed.

  --only TEXT  Measure just the cases whose type or input contains TEXT.
  --save       Replace tools/bench/results.json, which the site shows.`;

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

async function measureAll(): Promise<Results> {
  // These come first because they can throw, which should not cost a whole run.
  const editorTargets = checkEditorTargets(await timePlayground());
  const limitRows: LimitRow[] = [];
  for (const limit of limits) {
    const row = await measureLimit(limit);
    console.log(
      `${row.type} is right on ${row.rightAt} ${row.unit} (${row.rightSeconds} s), and stops at ${row.errorAt} (${row.errorSeconds} s)`,
    );
    limitRows.push(row);
  }
  const rows = await printCases(allCases());
  const pinned = manifest.devDependencies;
  return {
    hardware: `${os.cpus()[0]?.model.trim() ?? os.arch()}, ${os.availableParallelism()} cores, ${Math.round(os.totalmem() / 2 ** 30)} GB, ${os.type()}`,
    software: `Node ${process.versions.node}, TypeScript ${pinned.typescript} and ${pinned["typescript-7.1"].replace(/.*@/, "")}, type-fest ${pinned["type-fest"]}, @ark/util ${pinned["@ark/util"]}, Zod ${pinned.zod}`,
    targets: [...checkTargets(rows), ...editorTargets],
    limits: limitRows,
    rows,
  };
}

async function main(): Promise<number> {
  const { help, only, save } = parseArgs({
    options: {
      help: { type: "boolean" },
      only: { type: "string" },
      save: { type: "boolean" },
    },
  }).values;
  if (help) {
    console.log(usage);
    return 0;
  }
  if (only !== undefined) {
    if (save)
      throw new Error(
        "--save needs a whole run, so it does not go with --only.",
      );
    const cases = allCases().filter(({ type, input }) =>
      `${type}, ${input}`.includes(only),
    );
    if (cases.length === 0)
      throw new Error(`No case has "${only}" in its type or input.`);
    const rows = await printCases(cases);
    return rows.every(
      ({ library, outcome }) => library !== ours || outcome === "right",
    )
      ? 0
      : 1;
  }

  const results = await measureAll();
  console.table(results.targets);
  if (save)
    fs.writeFileSync(
      fromRoot("tools/bench/results.json"),
      `${JSON.stringify(results, null, 1)}\n`,
    );
  return results.targets.every(({ met }) => met) ? 0 : 1;
}

try {
  process.exitCode = await main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { installCommand } from "../../cli/pack.js";
import { launcherOf } from "../compiler/matrix.js";

/** The time of the installed `trace`, over that of `tsc` on the same code. */
export interface CommandRatios {
  readonly smallFile: number;
  readonly largeProject: number;
}

const runs = 5;
const modules = 2000;

const small = `type First<List> = List extends [infer Head, ...unknown[]] ? Head : never;
export type Result = First<readonly [1]>;`;

/** An ordinary module of some twenty lines, which uses an earlier one. */
function moduleAt(index: number): string {
  const earlier =
    index > 0
      ? `import type { Row as Parent } from "./m${index >> 1}.js";`
      : "type Parent = { id: string };";
  return `${earlier}
export interface Row { id: string; size${index}: number; tags: string[]; parent?: Parent }
export type Result = Partial<Omit<Row, "id">>;
export class Store {
  private readonly rows = new Map<string, Row>();
  async update(id: string, change: Result): Promise<Row | undefined> {
    const row = this.rows.get(id);
    if (row) this.rows.set(id, { ...row, ...change });
    return this.rows.get(id);
  }
  largest(tag: string): number[] {
    return [...this.rows.values()]
      .filter((row) => row.tags.includes(tag))
      .map((row) => row.size${index})
      .sort((one, other) => other - one);
  }
}`;
}

function write(folder: string, files: readonly string[]): string {
  const compilerOptions = { strict: true, target: "es2022", types: [] };
  fs.mkdirSync(folder);
  fs.writeFileSync(
    path.join(folder, "tsconfig.json"),
    JSON.stringify({ compilerOptions }),
  );
  files.forEach((text, index) => {
    fs.writeFileSync(path.join(folder, `m${index}.ts`), text);
  });
  return folder;
}

function timeOf(args: readonly string[], cwd: string): number {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
  });
  if (status !== 0)
    throw new Error(`${args.join(" ")} failed.\n${stdout}${stderr}`);
  return performance.now() - start;
}

/** The two take turns, so that a busy moment slows both. */
function medianRatio(script: string, folder: string, file: string): number {
  const ratios = Array.from(
    { length: runs },
    () =>
      timeOf([script, "trace", file, "Result"], folder) /
      timeOf([launcherOf("6.0"), "--noEmit", "--skipLibCheck"], folder),
  ).sort((one, other) => one - other);
  return Number(ratios[runs >> 1]?.toFixed(2));
}

export function measureCommand(): CommandRatios {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "bench-command-"));
  try {
    fs.writeFileSync(path.join(folder, "package.json"), "{}");
    const script = installCommand(folder);
    const large = Array.from({ length: modules }, (_, index) =>
      moduleAt(index),
    );
    return {
      smallFile: medianRatio(
        script,
        write(path.join(folder, "small"), [small]),
        "m0.ts",
      ),
      largeProject: medianRatio(
        script,
        write(path.join(folder, "large"), large),
        `m${modules - 1}.ts`,
      ),
    };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

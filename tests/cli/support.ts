import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { runSubcommand } from "../../cli/src/commands.js";
import type { Report } from "../../cli/src/print/report.js";
import type { Outcome } from "../../tools/command/outcome.js";

export const tsconfig = (
  compilerOptions: object = {},
  rest: object = {},
): string =>
  JSON.stringify({
    compilerOptions: { lib: ["es5"], types: [], ...compilerOptions },
    ...rest,
  });

type Files = Record<string, string | Buffer | { link: string }>;

const made: string[] = [];

/** A folder outside the repository, with a space in its name. */
export function project(files: Files): string {
  const folder = fs.mkdtempSync(
    path.join(fs.realpathSync.native(os.tmpdir()), "my project "),
  );
  made.push(folder);
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (typeof content === "object" && "link" in content) {
      fs.symlinkSync(path.resolve(folder, content.link), file, "junction");
    } else fs.writeFileSync(file, content);
  }
  return folder;
}

export function removeProjects(): void {
  for (const folder of made.splice(0)) fs.rmSync(folder, { recursive: true });
}

export const run = (folder: string, ...args: string[]): Outcome =>
  runSubcommand(args, { folder, width: 100, hasColours: false });

export const trace = (folder: string, ...args: string[]): Outcome =>
  run(folder, "trace", ...args);

export function reportOf(folder: string, ...args: string[]): Report {
  const { status, text } = trace(folder, ...args, "--json");
  if (status !== 0) throw new Error(text);
  return JSON.parse(text) as Report;
}

import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { writeFiles } from "../../tools/compiler/scratch.js";
import { fromRoot } from "../../tools/paths.js";

const execute = promisify(execFile);

export async function run(
  folder: string,
  program: string,
  ...args: string[]
): Promise<string> {
  const { stdout } = await execute(program, args, { cwd: folder });
  return stdout;
}

/** Under `npm test` this is the npm that runs us, which also works on Windows. */
export function npmCommand(...args: string[]): [string, string[]] {
  const script = process.env.npm_execpath;
  return script?.endsWith("npm-cli.js")
    ? [process.execPath, [script, ...args]]
    : ["npm", args];
}

function npm(folder: string, ...args: string[]): Promise<string> {
  const [program, all] = npmCommand(...args);
  return run(folder, program, ...all);
}

/** Packs the package in `source`, and gives the tarball's path and contents. */
export async function pack(
  source: string,
  destination: string,
): Promise<{ tarball: string; files: string[] }> {
  const output = await npm(
    source,
    "pack",
    "--json",
    "--ignore-scripts",
    "--pack-destination",
    destination,
  );
  // npm prints a list up to version 11, and a record by name after it.
  const [packed] = Object.values(
    JSON.parse(output) as Record<
      string,
      { filename: string; files: { path: string }[] }
    >,
  );
  if (!packed) throw new Error(`npm packed nothing:\n${output}`);
  return {
    tarball: path.join(destination, packed.filename),
    files: packed.files.map((file) => file.path),
  };
}

/** A git repository of the package as it is now, uncommitted changes included. */
export async function commitCopy(folder: string): Promise<void> {
  for (const name of [
    "package.json",
    "package-lock.json",
    "LICENSE",
    "README.md",
    "types",
    "tools",
  ])
    fs.cpSync(fromRoot(name), path.join(folder, name), { recursive: true });
  const settings = [
    "user.name=test",
    "user.email=test@example.invalid",
    "commit.gpgsign=false",
  ];
  await run(folder, "git", "init", "--quiet");
  await run(folder, "git", "add", ".");
  await run(
    folder,
    "git",
    ...settings.flatMap((setting) => ["-c", setting]),
    "commit",
    "--quiet",
    "--no-verify",
    "-m",
    "Copy",
  );
}

/**
 * Installs `source` into a new, empty project, with no network: the one
 * dependency is overridden by a tarball. So a fetch of anything else fails.
 */
export async function install(
  project: string,
  source: string,
  specTarball: string,
): Promise<void> {
  const manifest = {
    private: true,
    overrides: { "@standard-schema/spec": `file:${specTarball}` },
  };
  writeFiles(project, { "package.json": JSON.stringify(manifest) });
  await npm(
    project,
    "install",
    source,
    "--offline",
    "--no-audit",
    "--no-fund",
    "--cache",
    `${project}-cache`,
  );
}

import path from "node:path";
import { flag, readArguments, text } from "../../tools/command/arguments.js";
import {
  findExports,
  preferShort,
  readExports,
  readShortVersions,
} from "../../tools/declarations/exports.js";
import { repository, type Project } from "../../tools/declarations/project.js";
import { extract } from "../../tools/extract/extract.js";
import { filesOf } from "../../tools/extract/files.js";
import { writeAll } from "../../tools/extract/write.js";

const help = `Usage: type-anatomy copy <Name>... [options]

Prints one self-contained TypeScript file that exports the named types.

Options:
  --short       Take the short versions, which five types have. The file's name
                then ends in -short.ts.
  --out DIR     Write the file into DIR instead. It is named <kebab-name>.ts
                for one type, and type-anatomy.ts for several.
  --with-tests  With --out: also write the types' tests, pointed at the copy.
  --force       With --out: overwrite files that exist.
  --list        List every type that can be copied, with its entry.
  -h, --help    Show this text.

Examples:
  type-anatomy copy UnionToArray KeysOfTypes --short
  type-anatomy copy UnionToArray --out ../app/types --with-tests
`;

function list(project: Project): string {
  const all = readExports(project);
  const width = Math.max(...all.map(({ name }) => name.length));
  return all
    .map(({ name, entry }) => `${name.padEnd(width)}  ${entry}\n`)
    .join("");
}

function requireShortVersions(names: string[], project: Project): void {
  const short = readShortVersions(project).map(({ name }) => name);
  const lacking = findExports(names, project)
    .filter(({ name }) => !short.includes(name))
    .map(({ name }) => `${name} has no short version.`);
  if (lacking.length === 0) return;
  const cure = `Leave out --short, or name only these: ${short.join(", ")}.`;
  throw new Error([...lacking, cure].join("\n"));
}

function advice(
  lead: string,
  flags: string[],
  packages: readonly string[],
): string[] {
  const command = ["npm install", ...flags, ...packages].join(" ");
  return packages.length > 0 ? [`${lead}: ${command}`] : [];
}

/**
 * Runs the `copy` command as if in the folder `cwd`, and gives what it
 * prints. It throws an error whose message is meant for the user.
 */
export function runCopy(
  args: readonly string[],
  cwd: string,
  project: Project = repository(),
): string {
  const { values, positionals: names } = readArguments(args, {
    short: flag,
    out: text,
    "with-tests": flag,
    force: flag,
    list: flag,
  });
  const { out, force = false, "with-tests": withTests = false } = values;

  if (values.help) return help;
  if (values.list) {
    if (args.length > 1) throw new Error("--list takes no other arguments.");
    return list(project);
  }
  if (names.length === 0) {
    throw new Error("Name at least one type. See --list and --help.");
  }
  if (values.short) requireShortVersions(names, project);
  const source = values.short ? preferShort(project) : project;
  if (out === "") throw new Error("--out needs a folder.");
  if (out === undefined) {
    if (withTests)
      throw new Error(
        "--with-tests writes several files, so it needs --out DIR.",
      );
    if (force) throw new Error("--force has no effect without --out DIR.");
    return extract(names, source);
  }

  const { files, packages, testPackages } = filesOf(
    names,
    { withTests },
    source,
  );
  const written = writeAll(path.resolve(cwd, out), files, force);
  const lines = [
    ...written.map((file) => `Wrote ${file}`),
    ...advice("The copy needs", [], packages),
    ...advice(
      "The tests need",
      ["--save-dev"],
      withTests ? ["typescript", ...testPackages] : [],
    ),
  ];
  return `${lines.join("\n")}\n`;
}

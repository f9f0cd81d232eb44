import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { expect } from "vitest";
import type { Version } from "../../tools/compiler/matrix.js";
import { fromRoot } from "../../tools/paths.js";
import { npmCommand } from "../package/install.js";
import { temporaryFolder } from "./fixture.js";

/** The blocks of one language under a heading of a guide, up to the next heading. */
export function blocksOf(
  guide: string,
  heading: string,
  language: string,
): string[] {
  const page = fs.readFileSync(fromRoot("docs/guide", `${guide}.md`), "utf8");
  const section = page
    .split(/^##+ /m)
    .find((part) => part.startsWith(`${heading}\n`));
  const fences = [...(section ?? "").matchAll(/^```(\w+).*\n([^]*?)^```$/gm)];
  const blocks = fences.flatMap(([, kind, code = ""]) =>
    kind === language ? code : [],
  );
  expect(blocks, `${guide}: ${heading}`).not.toEqual([]);
  return blocks;
}

export function commandsOf(guide: string, heading: string): string[] {
  return blocksOf(guide, heading, "sh")
    .join("")
    .split("\n")
    .filter((line) => /^np[mx] /.test(line));
}

/** Where the registry would send a package from, this repository's copy stands in. */
function standIn(wanted: string, compiler: Version): string {
  const [, name = "", version = compiler] =
    /^(@?[^@]+)(?:@(.+))?$/.exec(wanted) ?? [];
  const isAlias = name === "typescript" && version !== "6.0";
  return `${name}@file:${fromRoot("node_modules", isAlias ? `${name}-${version}` : name)}`;
}

export interface NewProject {
  readonly folder: string;
  /** Runs a line of a guide with the real npm, and with no network. */
  readonly run: (command: string) => { status: number | null; output: string };
}

/** What `npm init -y`, an install of TypeScript and `npx tsc --init` leave. */
export function newProject(compiler: Version): NewProject {
  const folder = temporaryFolder();
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_|VITEST)/i.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    NO_COLOR: "1",
    npm_config_cache: temporaryFolder(),
    npm_config_offline: "true",
    npm_config_ignore_scripts: "true",
    npm_config_install_links: "false",
  };

  function run(command: string): ReturnType<NewProject["run"]> {
    const [program, ...words] = command.split(" ");
    const args = words.map((word, at) => {
      const isPackage =
        words[0] === "install"
          ? at > 0 && !word.startsWith("-")
          : words[at - 1] === "--package";
      return isPackage ? standIn(word, compiler) : word;
    });
    // `npx` passes on all that follows the program's name.
    const start = args.findIndex(
      (word, at) => !word.startsWith("-") && args[at - 1] !== "--package",
    );
    const all =
      program === "npx" ? ["exec", ...args.toSpliced(start, 0, "--")] : args;
    const { status, stdout, stderr } = spawnSync(...npmCommand(...all), {
      cwd: folder,
      env,
      encoding: "utf8",
    });
    return { status, output: stdout + stderr };
  }

  for (const command of [
    "npm init -y",
    "npm install --save-dev typescript",
    "npx tsc --init",
  ])
    expect(run(command), command).toMatchObject({ status: 0 });
  return { folder, run };
}

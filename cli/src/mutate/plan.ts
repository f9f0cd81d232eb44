import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { mutantsOf } from "../../../tools/mutation/mutants.js";
import { filesBetween, reachesIn } from "../../../tools/mutation/reach.js";
import type { Subject } from "../../../tools/mutation/trial.js";
import { tracingCompiler as compiler } from "../compiler.js";
import type { Config } from "../project/configs.js";
import { loadFile, mustBeSource } from "../project/load.js";
import { asInstalled, programOf } from "../project/program.js";
import { refuseOwnRunners, runnerAdvice } from "./runners.js";

export interface Request {
  readonly folder: string;
  readonly files: readonly string[];
  /** Globs. Without any, the tests are the project's files that use the mutated ones. */
  readonly tests: readonly string[];
  readonly project: string | undefined;
}

export interface Plan {
  readonly subjects: readonly Subject[];
  /** Of the project's own TypeScript. */
  readonly version: string;
  readonly caveats: readonly string[];
}

const realPath = (file: string): string => fs.realpathSync.native(file);

function testsMatching(glob: string, folder: string): string[] {
  const endings = [".ts", ".tsx", ".mts", ".cts"];
  const found = compiler.sys.readDirectory(folder, endings, [], [glob]);
  if (found.length === 0)
    throw new Error(`No TypeScript file matches ${glob}.`);
  return found.map(realPath);
}

function compilerOf({ path: configPath }: Config): {
  typescript: string;
  version: string;
} {
  const require = createRequire(configPath);
  let file: string;
  try {
    file = require.resolve("typescript/package.json");
  } catch {
    throw new Error(
      "The tests run on the project's own TypeScript, and it has none. Run: npm install --save-dev typescript",
    );
  }
  const { version } = require(file) as { version: string };
  if (Number.parseInt(version) < 5)
    throw new Error(
      `The project has TypeScript ${version}, and mutate needs 5.0 or later.`,
    );
  return { typescript: path.dirname(file), version };
}

/** Which mutants to make of each file, and which tests reach it. */
export function planOf({ folder, project, ...request }: Request): Plan {
  const files = [
    ...new Set(
      request.files.map((given) => {
        const file = path.resolve(folder, given);
        mustBeSource(given, file);
        return realPath(file);
      }),
    ),
  ];
  const named = [
    ...new Set(request.tests.flatMap((glob) => testsMatching(glob, folder))),
  ];
  // The tests may have a tsconfig of their own, and it is theirs that judges.
  const { config } = loadFile(named[0] ?? files[0] ?? "", folder, project);
  if (!config)
    throw new Error(
      "There is no tsconfig.json for these files. Make one with npx tsc --init, or give --project.",
    );
  const { typescript, version } = compilerOf(config);

  const listed = config.fileNames.map(realPath);
  const roots = [...new Set([...listed, ...files, ...named])];
  const setup = {
    typescript,
    configPath: path.join(
      realPath(path.dirname(config.path)),
      "tsconfig.type-anatomy.json",
    ),
    config: {
      extends: `./${path.basename(config.path)}`,
      // Only the files that are asked about are checked, and a mutated one may be a `.d.ts`.
      compilerOptions: { skipLibCheck: false },
      files: roots,
      include: [],
    },
  };
  const program = programOf(
    path.dirname(config.path),
    roots,
    asInstalled(config).options,
  );
  const reaches = reachesIn(program);
  const own = program
    .getSourceFiles()
    .filter((file) => !file.fileName.includes("/node_modules/"))
    .map(({ fileName }) => path.resolve(fileName));
  const candidates =
    named.length > 0 ? named : own.filter((file) => !files.includes(file));
  const others = own.filter((file) => !candidates.includes(file));
  const shown = (file: string): string => path.relative(realPath(folder), file);
  const advice = runnerAdvice(path.dirname(config.path));

  const subjects = files.map((file): Subject => {
    const source = fs.readFileSync(file, "utf8");
    const mutants = mutantsOf(file, source);
    const tests = candidates.filter((test) => reaches(test, file));
    if (tests.length === 0 && mutants.length > 0) {
      const cause =
        named.length > 0
          ? `None of those tests uses ${shown(file)}.`
          : `No file of ${shown(config.path)} uses ${shown(file)}. Name its tests with --tests.`;
      throw new Error([cause, ...advice].join(" "));
    }
    refuseOwnRunners(tests, shown);
    const users = filesBetween(reaches, file, tests, others);
    // A test that is named after the file is the likeliest to catch its mutants.
    const stemOf = (name: string): string =>
      path.basename(name).replace(/\..*/, "");
    const isOwn = (test: string): number =>
      Number(stemOf(test) === stemOf(file));
    tests.sort((one, other) => isOwn(other) - isOwn(one));
    return { file, source, mutants, users, rounds: [{ setup, tests }] };
  });
  if (subjects.every(({ mutants }) => mutants.length === 0))
    throw new Error(
      "There is nothing to change in those files. Only type aliases, interfaces and ambient declarations are mutated.",
    );
  return { subjects, version, caveats: advice };
}

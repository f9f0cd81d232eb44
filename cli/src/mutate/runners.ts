import fs from "node:fs";
import path from "node:path";
import { tracingCompiler as compiler } from "../compiler.js";
import { foldersFrom } from "../project/configs.js";

/** Packages whose assertions compile whatever the type is, and that check them themselves. */
const runners = ["tsd", "tsd-lite", "tstyche", "@ark/attest"];

function runnerOf(text: string): string | undefined {
  const imported = compiler
    .preProcessFile(text)
    .importedFiles.map(({ fileName }) => fileName);
  const comment = /\/\/ *\$Expect(?:Type|Error)\b/.test(text)
    ? "$ExpectType"
    : undefined;
  return runners.find((runner) => imported.includes(runner)) ?? comment;
}

/** Such tests would let every mutant through, so there is no score in place of a false one. */
export function refuseOwnRunners(
  tests: readonly string[],
  shown: (file: string) => string,
): void {
  for (const test of tests) {
    const runner = runnerOf(fs.readFileSync(test, "utf8"));
    if (!runner) continue;
    throw new Error(
      `${shown(test)} has assertions of ${runner}, which only their own runner checks. They compile whatever the type is, so a score would be false. Use --tests to name only tests that fail to compile, such as those of expect-type.`,
    );
  }
}

/** A warning for each such runner in the nearest package.json. Its tests often lie outside the tsconfig. */
export function runnerAdvice(folder: string): string[] {
  const file = Array.from(foldersFrom(folder), (each) =>
    path.join(each, "package.json"),
  ).find((each) => fs.existsSync(each));
  const { devDependencies = {} } = (
    file ? JSON.parse(fs.readFileSync(file, "utf8")) : {}
  ) as { devDependencies?: object };
  return runners
    .filter((runner) => runner in devDependencies)
    .map(
      (runner) =>
        `The project has ${runner}, whose assertions only its own runner checks, so they do not count here.`,
    );
}

import type { Version } from "../compiler/matrix.js";
import { runProject, type RunResult } from "../compiler/run.js";
import { withScratch, writeFiles, type Files } from "../compiler/scratch.js";
import { fromRoot } from "../paths.js";
import type { Mutant } from "./mutants.js";

export type Verdict = "caught" | "timed out" | "survived" | "does not compile";

/** `skipLibCheck` spares the validators' declarations, but would spare ours. */
function asChecked(text: string): string {
  return text.replaceAll(".d.ts", ".ts");
}

/** A sibling such as `x.scale.test-d.ts`, which may load validators or the DOM. */
function isHeavy(test: string): boolean {
  return /\.\w+\.test-d\.ts$/.test(test);
}

interface Round {
  readonly version: Version;
  readonly files: readonly string[];
  readonly exactOptionalPropertyTypes?: boolean;
}

/** The tests to try on a file's mutants, in rounds from quickest to slowest. */
function roundsFor(file: string, tests: readonly string[]): Round[] {
  const mirror = file.replace(/^types(.*)\.d\.ts$/, "type-tests$1");
  const folder = mirror.startsWith("type-tests/internal/")
    ? "type-tests/"
    : mirror.replace(/[^/]+$/, "");
  const near = tests.filter((test) => test.startsWith(folder));
  const own = near.filter((test) => test === `${mirror}.test-d.ts`);
  const plain = near.filter((test) => !isHeavy(test));
  const area = `tests/package/consumer/${file.split("/")[1] ?? ""}`;
  const consumers = tests.filter((test) => test.startsWith(area));
  const rounds: Round[] = [
    { version: "7.1", files: own },
    { version: "7.1", files: plain.filter((test) => !own.includes(test)) },
    { version: "7.1", files: near.filter(isHeavy) },
    // Only this flag tells `a?: T` from `a?: T | undefined`.
    { version: "7.1", files: consumers, exactOptionalPropertyTypes: true },
    // 7.1 sorts unions by content, which hides a type that fails to sort them.
    { version: "5.0", files: own.length > 0 ? own : plain },
  ];
  return rounds
    .filter(({ files }) => files.length > 0)
    .map((round) => ({ ...round, files: [asChecked(file), ...round.files] }));
}

function runTests(
  folder: string,
  { version, files, ...options }: Round,
  timeoutMs: number,
): Promise<RunResult> {
  const tsconfig = {
    extends: fromRoot("tsconfig.base.json"),
    compilerOptions: {
      ...options,
      lib: files.some(isHeavy) ? ["es2022", "dom"] : ["es2022"],
      // Loading Vitest's own declarations would take most of each run.
      paths: { vitest: ["./vitest.d.ts"] },
    },
    files,
  };
  writeFiles(folder, { "tsconfig.json": JSON.stringify(tsconfig) });
  const flags = version === "7.1" ? ["--singleThreaded"] : [];
  // Runs are short and side by side, so Go's collector only gets in the way.
  const env = { GOGC: "400", GOMAXPROCS: "1" };
  return runProject(version, folder, { flags, env, timeoutMs });
}

function scratchCopy(project: Files): Files {
  const copy: Record<string, string> = {
    "vitest.d.ts": "export const test: Function, describe: Function;",
  };
  for (const [name, text] of Object.entries(project))
    copy[asChecked(name)] = name === "package.json" ? asChecked(text) : text;
  return copy;
}

/**
 * Runs the type tests on each mutant of `file`, in a scratch copy of `project`
 * (its package.json, types/, type-tests/ and the consumer modules).
 */
export async function judge(
  project: Files,
  file: string,
  mutants: readonly Mutant[],
): Promise<Map<Mutant, Verdict>> {
  if (mutants.length === 0) return new Map();

  return withScratch(scratchCopy(project), async (folder) => {
    const rounds = roundsFor(file, Object.keys(project));
    const timeouts = new Map<Round, number>();

    /** Proves a round on the unchanged file, once a mutant gets that far. */
    async function timeoutOf(round: Round): Promise<number> {
      const known = timeouts.get(round);
      if (known) return known;
      writeFiles(folder, { [asChecked(file)]: project[file] ?? "" });
      const start = performance.now();
      const { ok, output } = await runTests(folder, round, 300_000);
      if (!ok)
        throw new Error(`The tests of ${file} fail unchanged:\n${output}`);
      const timeoutMs = Math.ceil(5_000 + 5 * (performance.now() - start));
      timeouts.set(round, timeoutMs);
      return timeoutMs;
    }

    async function verdictOn({ source }: Mutant): Promise<Verdict> {
      for (const round of rounds) {
        const timeoutMs = await timeoutOf(round);
        writeFiles(folder, { [asChecked(file)]: source });
        const { ok, timedOut, errors, output } = await runTests(
          folder,
          round,
          timeoutMs,
        );
        if (ok) continue;
        if (timedOut) return "timed out";
        if (errors.length === 0)
          throw new Error(
            `The compiler crashed on a mutant of ${file}:\n${output.slice(0, 2000)}`,
          );
        return errors.some((error) => error.file.startsWith("types/"))
          ? "does not compile"
          : "caught";
      }
      return "survived";
    }

    const verdicts = new Map<Mutant, Verdict>();
    for (const mutant of mutants) verdicts.set(mutant, await verdictOn(mutant));
    return verdicts;
  });
}

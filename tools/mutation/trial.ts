import {
  compile,
  NoAnswer,
  runProject,
  type RunResult,
} from "../compiler/run.js";
import { withScratch, writeFiles, type Files } from "../compiler/scratch.js";
import { tuning } from "../compiler/tuning.js";
import { fromRoot } from "../paths.js";
import type { Mutant } from "./mutants.js";
import { isHeavy, roundsFor, withShortcut, type Round } from "./rounds.js";

export type Fate = "caught" | "never ended" | "survived" | "does not compile";

/** `skipLibCheck` spares the validators' declarations, but would spare ours. */
function asChecked(text: string): string {
  return text.replaceAll(".d.ts", ".ts");
}

// Runs are side by side, so each keeps to one core.
const env = { ...tuning, GOMAXPROCS: "1" };

function runTests(
  folder: string,
  file: string,
  { version, files, ...options }: Round,
  cpuLimitSeconds: number,
): Promise<RunResult> {
  const tsconfig = {
    extends: fromRoot("tsconfig.base.json"),
    compilerOptions: {
      ...options,
      lib: files.some(isHeavy) ? ["es2022", "dom"] : ["es2022"],
      // Loading Vitest's own declarations would take most of each run.
      paths: { vitest: ["./vitest.d.ts"] },
    },
    files: [asChecked(file), ...files],
  };
  writeFiles(folder, { "tsconfig.json": JSON.stringify(tsconfig) });
  const flags = version === "7.1" ? ["--singleThreaded"] : [];
  return runProject(version, folder, { flags, env, cpuLimitSeconds });
}

/** Far more than any run of unchanged declarations takes. */
const ampleSeconds = 3600;

let yardstick: Promise<RunResult> | undefined;

/**
 * The processor time after which a mutant counts as never ending. Both terms
 * are measured here, so the limit stretches with a slower machine. The first
 * is a fixed piece of work: checking the DOM's declarations. Slow mutants take
 * up to about 25 times that, and runaway ones 90 times or more. The limit lies
 * in the gap, so that noise moves no mutant across it. It is no higher because
 * a runaway mutant fills gigabytes of memory as it goes.
 */
async function limitFor(unchanged: RunResult): Promise<number> {
  yardstick ??= compile(
    "7.1",
    { "empty.ts": "" },
    {
      compilerOptions: { lib: ["es2022", "dom"], skipLibCheck: false },
      flags: ["--singleThreaded"],
      env,
      cpuLimitSeconds: ampleSeconds,
    },
  );
  return 50 * (await yardstick).seconds + 5 * unchanged.seconds;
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
): Promise<Map<Mutant, Fate>> {
  if (mutants.length === 0) return new Map();

  return withScratch(scratchCopy(project), async (folder) => {
    let rounds: readonly Round[] = roundsFor(file, Object.keys(project));
    const limits = new Map<Round, number>();

    /** Proves a round on the unchanged file, once a mutant gets that far. */
    async function limitOf(round: Round): Promise<number> {
      const known = limits.get(round);
      if (known) return known;
      writeFiles(folder, { [asChecked(file)]: project[file] ?? "" });
      const unchanged = await runTests(folder, file, round, ampleSeconds);
      if (!unchanged.ok)
        throw new Error(
          `The tests of ${file} fail unchanged:\n${unchanged.output}`,
        );
      const limit = await limitFor(unchanged);
      limits.set(round, limit);
      return limit;
    }

    async function verdictOn({ name, source }: Mutant): Promise<Fate> {
      for (const round of rounds) {
        const limit = await limitOf(round);
        writeFiles(folder, { [asChecked(file)]: source });
        try {
          const { ok, errors } = await runTests(folder, file, round, limit);
          if (ok) continue;
          const failed = errors.map((error) => error.file);
          if (failed.some((path) => path.startsWith("types/")))
            return "does not compile";
          rounds = withShortcut(rounds, round, failed);
          return "caught";
        } catch (error) {
          if (!(error instanceof NoAnswer)) throw error;
          // Which of time, stack and memory runs out first is up to the machine.
          if (error.ending !== "died") return "never ended";
          throw new Error(
            `No verdict on "${name}" in ${file}. ${error.message}`,
            { cause: error },
          );
        }
      }
      return "survived";
    }

    const verdicts = new Map<Mutant, Fate>();
    for (const mutant of mutants) verdicts.set(mutant, await verdictOn(mutant));
    return verdicts;
  });
}

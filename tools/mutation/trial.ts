import type { Version } from "../compiler/matrix.js";
import {
  compile,
  NoAnswer,
  runProject,
  type RunResult,
} from "../compiler/run.js";
import { withScratch, writeFiles, type Files } from "../compiler/scratch.js";
import { fromRoot } from "../paths.js";
import type { Mutant } from "./mutants.js";

export type Verdict =
  "caught" | "never ended" | "survived" | "does not compile";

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

// Runs are short and side by side, so Go's collector only gets in the way.
const env = { GOGC: "400", GOMAXPROCS: "1" };

function runTests(
  folder: string,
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
    files,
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
 * is a fixed piece of work: checking the DOM's declarations.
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
  return 15 * (await yardstick).seconds + 5 * unchanged.seconds;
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
    const limits = new Map<Round, number>();

    /** Proves a round on the unchanged file, once a mutant gets that far. */
    async function limitOf(round: Round): Promise<number> {
      const known = limits.get(round);
      if (known) return known;
      writeFiles(folder, { [asChecked(file)]: project[file] ?? "" });
      const unchanged = await runTests(folder, round, ampleSeconds);
      if (!unchanged.ok)
        throw new Error(
          `The tests of ${file} fail unchanged:\n${unchanged.output}`,
        );
      const limit = await limitFor(unchanged);
      limits.set(round, limit);
      return limit;
    }

    async function verdictOn({ name, source }: Mutant): Promise<Verdict> {
      for (const round of rounds) {
        const limit = await limitOf(round);
        writeFiles(folder, { [asChecked(file)]: source });
        try {
          const { ok, errors } = await runTests(folder, round, limit);
          if (ok) continue;
          return errors.some((error) => error.file.startsWith("types/"))
            ? "does not compile"
            : "caught";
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

    const verdicts = new Map<Mutant, Verdict>();
    for (const mutant of mutants) verdicts.set(mutant, await verdictOn(mutant));
    return verdicts;
  });
}

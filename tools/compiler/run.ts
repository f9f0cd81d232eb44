import { fromRoot } from "../paths.js";
import type { Diagnostic } from "./diagnostic.js";
import { runLimited, type Finished } from "./limited.js";
import { commandOf, type Version } from "./matrix.js";
import { withScratch, type Files } from "./scratch.js";

export interface RunOptions {
  /** More command-line flags, such as `--extendedDiagnostics`. */
  readonly flags?: readonly string[];
  /** A limit on the clock: two minutes, unless `cpuLimitSeconds` is given. */
  readonly timeoutMs?: number;
  /** A limit on processor time, for a result that load must not change. */
  readonly cpuLimitSeconds?: number;
  readonly env?: Readonly<Record<string, string>>;
}

export interface CompileOptions extends RunOptions {
  /** Laid over `tsconfig.base.json`. */
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
}

export interface RunResult {
  /** The compiler found no error. */
  readonly ok: boolean;
  /**
   * Each with the first line of its message, and its file from the project's
   * folder. An error in the options has an empty file.
   */
  readonly errors: readonly (Required<Diagnostic> & { file: string })[];
  readonly output: string;
  /** Processor time under `cpuLimitSeconds`, or else time on the clock. */
  readonly seconds: number;
}

/** `died` is a kill from outside or a crash, and says nothing of the input. */
export type Ending = "timed out" | "stack overflow" | "out of memory" | "died";

function endingOf({ timedOut, stderr }: Finished): Ending {
  if (timedOut) return "timed out";
  if (/fatal error: stack overflow|Maximum call stack size/.test(stderr))
    return "stack overflow";
  return stderr.includes("heap out of memory") ? "out of memory" : "died";
}

/** The compiler stopped before it had said whether the project is right. */
export class NoAnswer extends Error {
  override readonly name = "NoAnswer";
  readonly ending: Ending;

  constructor(version: Version, finished: Finished) {
    const ending = endingOf(finished);
    const output = (finished.stderr + finished.stdout).slice(0, 2000);
    super(
      `TypeScript ${version} gave no answer: ${ending}, with status ${finished.status}.\n${output}`.trim(),
    );
    this.ending = ending;
  }
}

function parseErrors(output: string): RunResult["errors"] {
  const pattern = /^(?:(\S.*?)\((\d+),\d+\): )?error TS(\d+): (.*)$/gm;
  return Array.from(output.matchAll(pattern), (match) => ({
    file: match[1] ?? "",
    line: Number(match[2] ?? 0),
    code: Number(match[3]),
    message: match[4] ?? "",
  }));
}

/**
 * Runs a compiler of the matrix on the `tsconfig.json` in `folder`. It rejects
 * with `NoAnswer` if the compiler does not finish, so an empty list of errors
 * always means that there are none.
 */
export async function runProject(
  version: Version,
  folder: string,
  { flags = [], timeoutMs = 120_000, cpuLimitSeconds, env }: RunOptions = {},
): Promise<RunResult> {
  const command = await commandOf(version);
  const finished = await runLimited(
    [...command, "--project", ".", "--pretty", "false", ...flags],
    {
      cwd: folder,
      env: { ...process.env, ...env },
      timeoutMs,
      cpuLimitSeconds,
    },
  );
  const { status, stdout, stderr, seconds } = finished;
  const errors = parseErrors(stdout);
  // A crash exits with 1 or 2 as well, but it lists no errors.
  const rejected = (status === 1 || status === 2) && errors.length > 0;
  if (status !== 0 && !rejected) throw new NoAnswer(version, finished);
  return { ok: status === 0, errors, output: stdout + stderr, seconds };
}

/** Compiles `files`, in the order given, as one scratch project. */
export function compile(
  version: Version,
  files: Files,
  options: CompileOptions = {},
): Promise<RunResult> {
  const tsconfig = JSON.stringify({
    extends: fromRoot("tsconfig.base.json"),
    compilerOptions: options.compilerOptions ?? {},
    files: Object.keys(files),
  });
  return withScratch({ ...files, "tsconfig.json": tsconfig }, (folder) =>
    runProject(version, folder, options),
  );
}

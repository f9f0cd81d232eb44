import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fromRoot } from "../paths.js";
import type { Diagnostic } from "./diagnostic.js";
import { commandOf, type Version } from "./matrix.js";
import { NoAnswer } from "./no-answer.js";
import { withScratch, type Files } from "./scratch.js";

export interface RunOptions {
  /** More command-line flags, such as `--extendedDiagnostics`. */
  readonly flags?: readonly string[];
  /** A limit on the clock: two minutes, unless it is given. */
  readonly timeoutMs?: number;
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
  /** Time on the clock. */
  readonly seconds: number;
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
  { flags = [], timeoutMs = 120_000, env }: RunOptions = {},
): Promise<RunResult> {
  const [program, ...args] = await commandOf(version);
  const start = performance.now();
  const child = spawn(
    program,
    [...args, "--project", ".", "--pretty", "false", ...flags],
    {
      cwd: folder,
      env: { ...process.env, ...env },
      stdio: ["ignore", "pipe", "pipe"],
      timeout: Math.ceil(timeoutMs),
      killSignal: "SIGKILL",
    },
  );
  const [stdout, stderr] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  const status = child.exitCode ?? String(child.signalCode);
  const seconds = (performance.now() - start) / 1000;
  const errors = parseErrors(stdout);
  // A crash exits with 1 or 2 as well, but it lists no errors.
  const rejected = (status === 1 || status === 2) && errors.length > 0;
  if (status !== 0 && !rejected)
    throw new NoAnswer(`TypeScript ${version}`, {
      status,
      stdout,
      stderr,
      timedOut: child.killed,
    });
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

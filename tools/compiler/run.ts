import { execFile } from "node:child_process";
import { fromRoot } from "../paths.js";
import { commandOf, type Version } from "./matrix.js";
import { withScratch, type Files } from "./scratch.js";

export interface RunOptions {
  /** More command-line flags, such as `--extendedDiagnostics`. */
  readonly flags?: readonly string[];
  readonly timeoutMs?: number;
  readonly env?: Readonly<Record<string, string>>;
}

export interface CompileOptions extends RunOptions {
  /** Laid over `tsconfig.base.json`. */
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
}

export interface CompilerError {
  /** From the project's folder; empty for an error in the options. */
  readonly file: string;
  readonly line: number;
  readonly code: number;
  /** The first line of the message. */
  readonly message: string;
}

export interface RunResult {
  /** The compiler ran to its end and exited with 0. */
  readonly ok: boolean;
  readonly timedOut: boolean;
  readonly errors: readonly CompilerError[];
  readonly output: string;
}

function parseErrors(output: string): CompilerError[] {
  const pattern = /^(?:(\S.*?)\((\d+),\d+\): )?error TS(\d+): (.*)$/gm;
  return Array.from(output.matchAll(pattern), (match) => ({
    file: match[1] ?? "",
    line: Number(match[2] ?? 0),
    code: Number(match[3]),
    message: match[4] ?? "",
  }));
}

/** Runs a compiler of the matrix on the `tsconfig.json` in `folder`. */
export async function runProject(
  version: Version,
  folder: string,
  { flags = [], timeoutMs = 120_000, env = {} }: RunOptions = {},
): Promise<RunResult> {
  const [program, ...args] = await commandOf(version);
  return new Promise((resolve) => {
    execFile(
      program,
      [...args, "--project", ".", "--pretty", "false", ...flags],
      {
        cwd: folder,
        env: { ...process.env, ...env },
        timeout: timeoutMs,
        killSignal: "SIGKILL",
        maxBuffer: 256 * 1024 * 1024,
      },
      (failure, stdout, stderr) => {
        resolve({
          ok: failure === null,
          timedOut: failure?.killed === true,
          errors: parseErrors(stdout),
          output: stdout + stderr,
        });
      },
    );
  });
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

import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";

export interface LimitedOptions {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  /** Processor time, which other load leaves alone. Rounded up to a second. */
  readonly cpuLimitSeconds?: number;
  /** Time on the clock. It applies only without `cpuLimitSeconds`. */
  readonly timeoutMs: number;
}

export interface Finished {
  /** The exit code, or the name of the signal that ended the process. */
  readonly status: number | string;
  readonly stdout: string;
  readonly stderr: string;
  /** It was stopped at its limit, and not by someone else. */
  readonly timedOut: boolean;
  /** Processor time under `cpuLimitSeconds`, or else time on the clock. */
  readonly seconds: number;
}

/** The kernel enforces the limit, and the shell then reports the time used. */
const underLimit = 'ulimit -t "$0" && "$@"; status=$?; times >&3; exit $status';

const killedStatus = 128 + 9;

/** Adds up what `times` prints, such as `0m1.25s 0m0.10s`. */
function secondsIn(times: string): number {
  return Array.from(times.matchAll(/(\d+)m([\d.,]+)s/g)).reduce(
    (sum, [, minutes = "", seconds = ""]) =>
      sum + 60 * Number(minutes) + Number(seconds.replace(",", ".")),
    0,
  );
}

/** Runs a program to its end or its limit. Windows has only the clock. */
export async function runLimited(
  command: readonly [program: string, ...args: string[]],
  { cwd, env, cpuLimitSeconds, timeoutMs }: LimitedOptions,
): Promise<Finished> {
  const limit = Math.ceil(cpuLimitSeconds ?? 0);
  const byCpu = limit > 0 && process.platform !== "win32";
  const [program, ...args] = byCpu
    ? ["/bin/sh", "-c", underLimit, String(limit), ...command]
    : command;
  const start = performance.now();
  const child = spawn(program, args, {
    cwd,
    env,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    timeout: byCpu ? undefined : Math.ceil(limit * 1000 || timeoutMs),
    killSignal: "SIGKILL",
  });
  const read = (index: number): Promise<string> =>
    text(child.stdio[index] as Readable);
  const [stdout, stderr, times] = await Promise.all([
    read(1),
    read(2),
    read(3),
    once(child, "close"),
  ]);
  const status = child.exitCode ?? String(child.signalCode);
  const seconds = byCpu ? secondsIn(times) : (performance.now() - start) / 1000;
  // The limit and the report are kept by two clocks, which drift under load.
  const timedOut = byCpu
    ? status === killedStatus && seconds > 0.8 * limit
    : child.killed;
  return { status, stdout, stderr, timedOut, seconds };
}

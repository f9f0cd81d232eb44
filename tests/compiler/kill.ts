import { execFile } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";

export const lastWords = "The test kills the compiler here.";

/**
 * An environment in which a Node process is killed once it starts to compile,
 * which is when it first reads a declaration file. Only the processes whose
 * script's path contains `script` are affected.
 */
export function killing(script = ""): Record<string, string> {
  const preload = `
    import fs from "node:fs";
    const read = fs.readFileSync;
    fs.readFileSync = (file, ...rest) => {
      if (String(file).endsWith(".d.ts") && process.argv[1].includes(${JSON.stringify(script)})) {
        fs.writeSync(2, ${JSON.stringify(lastWords)});
        process.kill(process.pid, "SIGKILL");
      }
      return read(file, ...rest);
    };`;
  return {
    NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(preload)}`,
  };
}

/** Each line doubles its work until the compiler's own limit: minutes in all. */
export const endless: string = [
  "type Fork<Path extends 0[], Seed> = Path['length'] extends 40 ? 1",
  "  : Fork<[...Path, 0], [Seed, 0]> & Fork<[...Path, 0], [Seed, 1]>;",
  ...Array.from({ length: 50 }, (_, n) => `type T${n} = Fork<[], ${n}>;`),
].join("\n");

/** The compiler below this process that has worked for a second or more. */
async function busyCompiler(): Promise<number | undefined> {
  const columns = ["pid=", "ppid=", "time=", "comm="].flatMap((c) => ["-o", c]);
  const { stdout } = await promisify(execFile)("ps", ["-A", ...columns]);
  const rows = stdout.split("\n").map((line) => line.trim().split(/\s+/));
  const isOurs = (pid?: string): boolean =>
    pid === String(process.pid) ||
    rows.some(([id, parent]) => id === pid && id !== parent && isOurs(parent));
  const [found] =
    rows.find(
      ([pid, , time = "", name = ""]) =>
        name.endsWith("tsc") && /^[0:-]*[1-9]/.test(time) && isOurs(pid),
    ) ?? [];
  return found ? Number(found) : undefined;
}

/** Sends `signal` to the native compiler that `run` starts, once it is busy. */
export async function killingNative<Result>(
  signal: NodeJS.Signals,
  run: Promise<Result>,
): Promise<Result> {
  const ended = Promise.allSettled([run]).then(() => true);
  while (!(await Promise.race([ended, setTimeout(100, false)]))) {
    const pid = await busyCompiler();
    if (pid === undefined) continue;
    process.kill(pid, signal);
    break;
  }
  return run;
}

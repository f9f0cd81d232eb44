import { spawnSync } from "node:child_process";
import fs from "node:fs";

/** Linux counts in hundredths of a second, for the program and for the kernel. */
function fromProc(pid: number): number {
  const stat = fs.readFileSync(`/proc/${pid}/stat`, "utf8");
  const [user, system] = stat
    .slice(stat.lastIndexOf(")"))
    .split(" ")
    .slice(12, 14);
  return (Number(user) + Number(system)) / 100;
}

/** `ps` prints a time as `1:02.50` on macOS, and as `00:01:02` elsewhere. */
export function fromPs(pid: number): number {
  const { stdout } = spawnSync("ps", ["-o", "time=", "-p", String(pid)], {
    encoding: "utf8",
  });
  return stdout
    .split(":")
    .reduce((sum, part) => 60 * sum + Number.parseFloat(part), 0);
}

/**
 * A clock, in seconds, that runs only while a process works, so that load on the
 * machine changes no verdict. Windows has only the ordinary clock. It reads
 * `NaN` once the process has ended.
 */
export function processorSeconds(pid: number): number {
  if (process.platform === "win32") return performance.now() / 1000;
  try {
    return process.platform === "linux" ? fromProc(pid) : fromPs(pid);
  } catch {
    return NaN;
  }
}

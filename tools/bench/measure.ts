import type { Version } from "../compiler/matrix.js";
import { NoAnswer } from "../compiler/no-answer.js";
import { compile, type RunResult } from "../compiler/run.js";

export interface Cost {
  readonly instantiations: number;
  readonly checkSeconds: number;
  readonly memoryMb: number;
}

export type Measurement =
  | ({ readonly outcome: "right" } & Cost)
  | ({
      readonly outcome: "error";
      readonly errors: RunResult["errors"];
    } & Cost)
  | { readonly outcome: "timed out" | "out of memory" };

export interface Caps {
  readonly seconds: number;
  readonly memoryMb: number;
}

function figure(output: string, name: string): number {
  const value = new RegExp(`^${name}:\\s+([\\d.]+)`, "m").exec(output)?.[1];
  if (!value) throw new Error(`The compiler reported no "${name}":\n${output}`);
  return Number(value);
}

/** Compiles one module in a process of its own, and reads the compiler's figures. */
export async function measure(
  version: Version,
  source: string,
  caps: Caps,
): Promise<Measurement> {
  const result = await compile(
    version,
    { "case.ts": `${source}\nexport {};` },
    {
      compilerOptions: { lib: ["es2022", "dom"] },
      // With several checkers, 7.1 would count the work that they repeat.
      flags: [
        "--extendedDiagnostics",
        ...(version === "7.1" ? ["--singleThreaded"] : []),
      ],
      timeoutMs: caps.seconds * 1000,
      env: { NODE_OPTIONS: `--max-old-space-size=${caps.memoryMb}` },
    },
  ).catch((error: unknown) => {
    const ending = error instanceof NoAnswer && error.ending;
    if (ending === "timed out" || ending === "out of memory") return ending;
    throw error;
  });
  if (typeof result === "string") return { outcome: result };
  const { ok, errors, output } = result;
  const cost: Cost = {
    instantiations: figure(output, "Instantiations"),
    checkSeconds: figure(output, "Check time"),
    memoryMb: Math.round(figure(output, "Memory used") / 1024),
  };
  // The native compiler takes no hard cap, so its report is held to it instead.
  if (cost.memoryMb > caps.memoryMb) return { outcome: "out of memory" };
  return ok
    ? { outcome: "right", ...cost }
    : { outcome: "error", errors, ...cost };
}

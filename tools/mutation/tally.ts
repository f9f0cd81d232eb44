import fs from "node:fs";
import path from "node:path";
import { Progress } from "../command/progress.js";
import type { Mutant } from "./mutants.js";
import {
  FailsUnchanged,
  fates,
  judge,
  type Fate,
  type Subject,
} from "./trial.js";
import type { CompileError } from "./warm/protocol.js";

export function countsOf(verdicts: Iterable<Fate>): Record<Fate, number> {
  const all = [...verdicts];
  return Object.fromEntries(
    fates.map((fate) => [fate, all.filter((each) => each === fate).length]),
  ) as Record<Fate, number>;
}

export function progressText(
  done: number,
  total: number,
  seconds: number,
): string {
  const left = Math.ceil((seconds / done) * (total - done));
  const time = left < 120 ? `${left} s` : `${Math.round(left / 60)} min`;
  return `${done} of ${total} mutants, about ${time} left`;
}

function errorText(
  { file, offset, code, message }: CompileError,
  folder: string,
): string {
  if (file === "") return `TS${code}: ${message}`;
  const lines = fs.readFileSync(file, "utf8").slice(0, offset).split("\n");
  const column = (lines.at(-1)?.length ?? 0) + 1;
  return `${path.relative(folder, file)}:${lines.length}:${column} TS${code}: ${message}`;
}

const mostErrors = 20;

/** `judge` for a terminal: it shows its progress, and words its failure with paths from `folder`. */
export async function withProgress(
  subjects: readonly Subject[],
  folder: string,
): Promise<Map<Mutant, Fate>> {
  const total = subjects.flatMap(({ mutants }) => mutants).length;
  const progress = new Progress(process.stderr);
  progress.activity = "checking the unchanged tests";
  let start: number | undefined;
  try {
    return await judge(subjects, (done) => {
      start ??= performance.now();
      const seconds = (performance.now() - start) / 1000;
      if (done > 1) progress.activity = progressText(done, total, seconds);
    });
  } catch (error) {
    if (!(error instanceof FailsUnchanged)) throw error;
    const { file, errors } = error;
    const lines = [
      `The tests of ${path.relative(folder, file)} fail unchanged, so they can judge no mutant:`,
      ...errors.slice(0, mostErrors).map((each) => errorText(each, folder)),
      ...(errors.length > mostErrors
        ? [`… and ${errors.length - mostErrors} more.`]
        : []),
    ];
    throw new Error(lines.join("\n"), { cause: error });
  } finally {
    progress.end();
  }
}

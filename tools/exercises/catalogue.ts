import fs from "node:fs";
import path from "node:path";
import { readText } from "../compiler/disk.js";
import { fromRoot } from "../paths.js";
import type { Checks } from "./judge.js";

export interface Exercise extends Checks {
  /** Its folder's name: a page's slug and a number. */
  readonly name: string;
  readonly title: string;
  /** Markdown, like `hint` and `explanation`. */
  readonly task: string;
  readonly hint: string;
  readonly explanation: string;
  readonly starter: string;
  readonly solution: string;
}

export const exercisesFolder: string = fromRoot("exercises");

export const exerciseFiles = [
  "README.md",
  "starter.ts",
  "solution.ts",
  "checks.ts",
  "cases.ts",
] as const;

export function exerciseNames(folder: string = exercisesFolder): string[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();
}

/**
 * The pages whose exercises are not just those named after them. Progress is
 * saved under an exercise's name, so one that moves to another page keeps it.
 */
const chosen: Readonly<Record<string, readonly string[]>> = {
  inference: ["inference-1", "inference-2", "inference-3"],
  variance: ["variance-1", "variance-2", "inference-4"],
  "resolved-methods": [
    "resolved-methods-1",
    "resolved-methods-4",
    "resolved-methods-5",
  ],
  "resolved-methods-in-full": ["resolved-methods-2", "resolved-methods-3"],
  "union-to-array": [
    "union-to-array-4",
    "union-to-array-3",
    "union-to-array-1",
  ],
  "union-to-array-in-full": ["union-to-array-2"],
  "merge-plugin-schemas": [
    "merge-plugin-schemas-1",
    "merge-plugin-schemas-4",
    "merge-plugin-schemas-2",
  ],
  "merge-plugin-schemas-in-full": ["merge-plugin-schemas-3"],
};

/** The exercises of one page, easiest first. */
export function exerciseNamesOf(slug: string): readonly string[] {
  return (
    chosen[slug] ??
    exerciseNames().filter((name) => name.replace(/-\d+$/, "") === slug)
  );
}

const read = (file: string): string =>
  readText(path.relative(".", file)).replaceAll("\r\n", "\n");

export function readExercise(
  name: string,
  folder: string = exercisesFolder,
): Exercise {
  const own = (file: (typeof exerciseFiles)[number]): string =>
    read(path.join(folder, name, file));
  const [, title, task, hint, explanation] = Array.from(
    /^# (.+)\n([^]+)\n## Hint\n([^]+)\n## Solution\n([^]+)$/.exec(
      own("README.md"),
    ) ?? [],
    (part) => part.trim(),
  );
  if (!title || !task || !hint || !explanation) {
    throw new Error(
      `The README.md of ${name} needs "# Title", a task, "## Hint" and "## Solution", in that order.`,
    );
  }
  return {
    name,
    title,
    task,
    hint,
    explanation,
    starter: own("starter.ts"),
    solution: own("solution.ts"),
    checks: own("checks.ts"),
    cases: own("cases.ts"),
    assert: read(path.join(folder, "assert.ts")),
  };
}

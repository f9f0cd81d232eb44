import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import {
  exerciseNames,
  exerciseNamesOf,
  exercisesFolder,
  readExercise,
} from "../../tools/exercises/catalogue.js";
import { judge } from "../../tools/exercises/judge.js";
import { currentSeals, readSeals } from "../../tools/exercises/seals.js";
import { compileOnDisk, readText } from "../../tools/compiler/disk.js";
import { fromRoot } from "../../tools/paths.js";
import { filesOf } from "../../tools/snippets/files.js";

describe.each(exerciseNames())("%s", (name) => {
  test("the starter compiles, and fails an assertion", () => {
    const exercise = readExercise(name);
    const verdict = judge(compileOnDisk, exercise.starter, exercise);
    expect(verdict.diagnostics).toEqual([]);
    expect(verdict.assertions.some(({ failure }) => failure)).toBe(true);
    expect(verdict.passed).toBe(false);
  });

  test("the solution passes", () => {
    const exercise = readExercise(name);
    const verdict = judge(compileOnDisk, exercise.solution, exercise);
    expect(verdict.diagnostics).toEqual([]);
    expect(verdict.assertions.filter(({ failure }) => failure)).toEqual([]);
    expect(verdict.failedCase).toBeUndefined();
    expect(verdict.passed).toBe(true);
  });

  test("a right answer that is written another way passes", () => {
    const exercise = readExercise(name);
    const other = readText(path.join(exercisesFolder, name, "other.ts"));
    expect(other).not.toBe(exercise.solution);
    const verdict = judge(compileOnDisk, other, exercise);
    expect(verdict.diagnostics).toEqual([]);
    expect(verdict.assertions.filter(({ failure }) => failure)).toEqual([]);
    expect(verdict.failedCase).toBeUndefined();
    expect(verdict.passed).toBe(true);
  });

  test("a plausible wrong answer compiles, and is refused", () => {
    const wrong = readText(path.join(exercisesFolder, name, "wrong.ts"));
    const verdict = judge(compileOnDisk, wrong, readExercise(name));
    expect(verdict.diagnostics).toEqual([]);
    expect(verdict.passed).toBe(false);
  });

  test("there are further cases", () => {
    expect(readExercise(name).cases).toMatch(/Expect<|@ts-expect-error/);
  });

  test("the README has no code fence, which nothing would check", () => {
    const { task, hint, explanation } = readExercise(name);
    expect(task + hint + explanation).not.toContain("```");
  });
});

test("each deep dive and lesson shows three or more exercises, and there are no others", () => {
  const pages = filesOf(fromRoot("docs")).filter((file) =>
    /deep-dives|learn/.test(path.basename(path.dirname(file))),
  );
  const shown = pages.flatMap((file) => {
    const slug = path.basename(file, ".md");
    const names = exerciseNamesOf(slug);
    const hasTag = /^<Exercises \/>$/m.test(fs.readFileSync(file, "utf8"));
    expect(hasTag, slug).toBe(names.length > 0);
    if (!/^index$|^debugging$|-in-full$/.test(slug)) {
      expect(names.length, slug).toBeGreaterThanOrEqual(3);
    }
    return names;
  });
  expect(shown.sort()).toEqual(exerciseNames());
});

test("the assertions are on record", () => {
  expect(
    readSeals(exercisesFolder),
    "After changing assertions, run `npm run exercise -- --seal`",
  ).toEqual(currentSeals(exercisesFolder));
});

test("a look-up of the visible assertions is refused", () => {
  const lookUp = `export type IsUnion<Type> = [Type] extends [never] ? false
    : ["get" | "set"] extends [Type] ? (string extends Type ? false : true)
    : [Type] extends [1 | 2 | 3 | boolean] ? true : false;`;
  const verdict = judge(
    compileOnDisk,
    lookUp,
    readExercise("union-to-array-1"),
  );
  expect(verdict.failedCase?.failure).toBe("Expected `true`, but got `false`.");
});

import fs from "node:fs";
import { describe, expect, test } from "vitest";
import {
  exerciseNames,
  exercisesFolder,
  readExercise,
} from "../../tools/exercises/catalogue.js";
import { judge } from "../../tools/exercises/judge.js";
import { currentSeals, readSeals } from "../../tools/exercises/seals.js";
import { compileOnDisk } from "../../tools/compiler/disk.js";
import { fromRoot } from "../../tools/paths.js";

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
    expect(verdict.passed).toBe(true);
  });

  test("the README has no code fence, which nothing would check", () => {
    const { task, hint, explanation } = readExercise(name);
    expect(task + hint + explanation).not.toContain("```");
  });
});

test("each deep dive shows three exercises, and there are no others", () => {
  const slugs = fs
    .readdirSync(fromRoot("docs/deep-dives"))
    .filter((file) => file.endsWith(".md") && file !== "index.md")
    .map((file) => file.replace(/\.md$/, ""));
  expect(exerciseNames()).toEqual(
    slugs.flatMap((slug) => [1, 2, 3].map((n) => `${slug}-${n}`)).sort(),
  );
  for (const slug of slugs) {
    const page = fs.readFileSync(
      fromRoot(`docs/deep-dives/${slug}.md`),
      "utf8",
    );
    expect(/^<Exercises \/>$/m.test(page), slug).toBe(true);
  }
});

test("the assertions are on record", () => {
  expect(
    readSeals(exercisesFolder),
    "After changing assertions, run `npm run exercise -- --seal`",
  ).toEqual(currentSeals(exercisesFolder));
});

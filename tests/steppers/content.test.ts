import fs from "node:fs";
import { expect, test } from "vitest";
import { fromRoot } from "../../tools/paths.js";
import { readStepper, stepperSlugs } from "../../tools/steppers/catalogue.js";
import { prepareStepper } from "../../tools/steppers/prepare.js";

test.each(stepperSlugs())(
  "%s: highlights occur, and the last step is the shipped type's result",
  (slug) => {
    // This throws on a missing highlight, an error or another result.
    const { presets, steps } = prepareStepper(readStepper(slug));
    expect(presets.length).toBeGreaterThanOrEqual(3);
    expect(steps.length).toBeGreaterThanOrEqual(2);
    const results = new Set(steps.at(-1)?.values);
    expect(results.size, "different results").toBeGreaterThan(1);
    // A value shows members, and not how the compiler came by them.
    const values = steps.flatMap(({ values }) => values).join("\n");
    expect(values).not.toMatch(/keyof |extends |Omit<|\{\} \| \{\}/);
  },
);

test.each([
  "methods",
  "resolved-methods",
  "keys-of-types",
  "union-to-array",
  "merge-plugin-schemas",
])("the deep dive %s shows its stepper", (slug) => {
  expect(stepperSlugs()).toContain(slug);
  expect(readStepper(slug).source).toBe(`types/short/${slug}.d.ts`);
  const page = fs.readFileSync(fromRoot(`docs/deep-dives/${slug}.md`), "utf8");
  expect(/^<Stepper \/>$/m.test(page)).toBe(true);
});

test("an input skips the steps that it does not reach", () => {
  const { presets, steps } = prepareStepper(readStepper("keys-of-types"));
  const array = presets.findIndex(({ inputs }) => inputs.Models === "Post[]");
  expect(steps.map(({ values }) => values[array])).toEqual([
    "{ Models: Post[]; Done: []; }",
    undefined,
    undefined,
    undefined,
    undefined,
    "[]",
  ]);
});

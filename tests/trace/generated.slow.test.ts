import fc from "fast-check";
import { expect, test } from "vitest";
import { settingsFrom } from "../generated/settings.js";
import { programs } from "./expressions.js";
import { prove } from "./proof.js";
import { smallOptions, stepsOf, traceOf } from "./support.js";

const { seed, count } = settingsFrom(process.env);

test("each step agrees with its children, and the root with the compiler", () => {
  let branches = 0;
  fc.assert(
    fc.property(programs, (code) => {
      const claim = { file: "generated.ts", target: { name: "Result" } };
      const proof = prove({ [claim.file]: code }, smallOptions, [claim], 500);
      branches += proof.branches;
      expect(proof.faults).toEqual([]);
    }),
    { seed, numRuns: count * 4 },
  );
  expect(branches).toBeGreaterThan(count);
});

test("a path leads to the same step, and the cost is the same, whatever was opened", () => {
  fc.assert(
    fc.property(programs, fc.nat(), (code, pick) => {
      const opened = traceOf(code);
      const steps = stepsOf(opened);
      const { path, kind, label, source, value } =
        steps[pick % steps.length] ?? expect.fail();
      const untouched = traceOf(code);
      expect(untouched.cost()).toEqual(opened.cost());
      const again = untouched.step(path);
      expect(again).toMatchObject({ kind, label, source });
      expect(again?.value.is).toBe(value.is);
    }),
    { seed, numRuns: count },
  );
});

test("each step that is or holds a never, an any or an unknown has an origin, and no other has", () => {
  fc.assert(
    fc.property(programs, (code) => {
      const tracer = traceOf(code);
      expect(tracer.answer()).not.toEqual([]);
      for (const { path, value, holds } of stepsOf(tracer)) {
        const origin = tracer.origin(path);
        const step = origin && tracer.step(origin.path);
        expect(step !== undefined).toBe((value.is ?? holds) !== undefined);
      }
    }),
    { seed, numRuns: count },
  );
});

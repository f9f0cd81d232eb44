import { expect, test } from "vitest";
import { measure } from "../../tools/bench/measure.js";
import { imported, sourceOf } from "../../tools/bench/source.js";
import { checkTargets } from "../../tools/bench/targets.js";
import { undiscriminated } from "../../tools/bench/union-inputs.js";

const caps = { seconds: 60, memoryMb: 1000 };

test("a wrong result is not measured as right", async () => {
  const source = sourceOf(imported("UnionToArray"), {
    args: '"b" | "a"',
    checks: [["Result", '["b", "a"]']],
  });
  expect(await measure("7.1", source, caps)).toMatchObject({
    outcome: "error",
    errors: [{ code: 2322 }],
  });
});

test("the caps on time and memory hold", async () => {
  const slow = sourceOf(imported("UnionToArray"), undiscriminated(316));
  expect(await measure("7.1", slow, { ...caps, seconds: 0.2 })).toEqual({
    outcome: "timed out",
  });
  expect(await measure("7.1", "", { ...caps, memoryMb: 1 })).toEqual({
    outcome: "out of memory",
  });
  expect(await measure("6.0", "", { ...caps, memoryMb: 16 })).toEqual({
    outcome: "out of memory",
  });
});

test("a target without its figure is missed", () => {
  const row = {
    type: "UnionToArray",
    input: "CSS keys",
    library: "type-anatomy",
    version: "7.1",
    outcome: "wrong result",
  };
  expect(checkTargets([row]).filter(({ met }) => met)).toEqual([]);
});

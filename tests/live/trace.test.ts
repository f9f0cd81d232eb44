import { expect, test } from "vitest";
import type { Steps } from "../../.vitepress/live/trace/outline.js";
import { Cursor } from "../../.vitepress/live/trace/cursor.js";
import type { Subject } from "../../.vitepress/live/worker/service.js";
import type { Path } from "../../tools/trace/step.js";
import { assert, checks, solution, starter } from "../exercises/fixture.js";
import { check, serviceFor } from "./service.js";

const subjectOf = (code: string, result = 0): Subject => ({
  code,
  aim: { result },
});

/** The panel's cursor over the worker's own code. `asked` lists the pages that it fetched. */
async function cursorOf(code: string, current: Path = []) {
  const subject = subjectOf(code);
  const service = serviceFor(code);
  const asked: number[] = [];
  const steps: Steps = {
    step: (path) => service.traceStep(subject, path),
    children(path, from, count) {
      asked.push(from);
      return service.traceChildren(subject, path, from, count);
    },
  };
  const cursor = await Cursor.start(steps, { current, open: [] });
  if (!cursor) throw new Error("There is no trace.");
  return { cursor, steps, asked };
}

const boxed = (
  members: string,
): string => `type Box<T> = T extends 0 ? never : [T];
type Boxes = Box<${members}>;
//   ^?`;

test("each ^? has its own trace, and one that points at nothing has none", async () => {
  const code = "type A = 1;\n//   ^?\n//              ^?\ntype B = 2;\n//   ^?";
  const steps = await Promise.all(
    [0, 1, 2, 3].map((result) =>
      serviceFor(code).traceStep(subjectOf(code, result), []),
    ),
  );
  const values = steps.map((step) => step?.value.text);
  expect(values).toEqual(["1", undefined, "2", undefined]);
});

test("stepping in visits every step once, and back retraces the way", async () => {
  const { cursor } = await cursorOf(boxed("0 | 1"));
  const way = [cursor.current];
  while (cursor.targetOf("in")) {
    await cursor.move("in");
    way.push(cursor.current);
  }
  expect(way).toEqual(cursor.outline.rows().map(({ step }) => step));
  expect(way.map(({ value }) => value.text)).toEqual([
    "[1]",
    "[1]",
    "[1]",
    "never",
    "never",
    "[1]",
    "[1]",
  ]);
  for (const step of way.toReversed()) {
    expect(cursor.current).toBe(step);
    await cursor.move("back");
  }
  expect(cursor.targetOf("back")).toBeUndefined();
  expect(cursor.targetOf("out")).toBeUndefined();
});

test("stepping over skips a step's parts, and leaves a finished parent", async () => {
  const { cursor } = await cursorOf(boxed("0 | 1"), [0, 0, 0]);
  expect(cursor.targetOf("over")).toEqual([0, 0, 1]);
  await cursor.move("in");
  expect(cursor.targetOf("over")).toEqual([0, 0, 1]);
  expect(cursor.targetOf("out")).toEqual([0, 0, 0]);
});

test("a union of 5,000 members is fetched a page at a time, from either end", async () => {
  const members = Array.from({ length: 5000 }, (_, index) => index).join("|");
  const { cursor, asked } = await cursorOf(boxed(members));
  const pages = () =>
    cursor.outline
      .rows()
      .flatMap(({ step, path }) => (step ? [] : path.slice(-1)));
  expect(cursor.outline.rows()).toHaveLength(3 + 50 + 2);
  expect(pages()).toEqual([50, 4950]);

  await cursor.shift(Infinity);
  expect(cursor.current.path).toEqual([0, 0, 4999]);
  await cursor.goTo([0, 0, 4950]);
  await cursor.shift(-1);
  expect(cursor.current.path).toEqual([0, 0, 4949]);
  await cursor.goTo([0, 0, 49]);
  await cursor.shift(1);
  expect(cursor.current.path).toEqual([0, 0, 50]);
  expect(asked.filter((from) => from > 0)).toEqual([4950, 4900, 50]);
  expect(pages()).toEqual([100, 4850]);
});

test("a place carries over to changed code, as far as that has the steps", async () => {
  const { cursor } = await cursorOf(boxed("0 | 1 | 2"), [0, 0, 0, 0]);
  await cursor.goTo([0, 0, 2]);
  const { steps } = await cursorOf(boxed("0 | 1"));
  const next = await Cursor.start(steps, cursor.place);
  expect(next?.place).toEqual({
    current: [0, 0],
    open: [[], [0], [0, 0], [0, 0, 0]],
  });
});

test("a value is unfolded rightly after another trace has taken the worker", async () => {
  const [left, right] = ["a", "b"].map((letter) => `"${letter.repeat(300)}"`);
  const code = `type Same = ${left} extends ${right} ? 1 : 0;\n//   ^?`;
  const service = serviceFor(code);
  expect(
    (await service.traceStep(subjectOf(code), [0]))?.test?.left.text,
  ).toMatch(/…$/);
  await service.traceStep(subjectOf(boxed("1")), []);
  const whole = (await service.traceUnfolded(subjectOf(code), [0]))?.test;
  expect([whole?.left, whole?.right]).toEqual([
    { text: left },
    { text: right },
  ]);
});

test("tracing changes no diagnostic and no later result", async () => {
  // Members print in order of first sight, and TS2589 is reported only once.
  const code = `type Endless<T> = T extends 0 ? never : [Endless<[T]>][0];
type Lazy<T> = { late: \`\${T & string}z\` | \`\${T & string}y\`; endless: Endless<T> };
declare const lazy: Lazy<"q">;
//            ^?
type Later = "qy" | "qz";
//   ^?
const wrong: Later = 1;`;
  const answers = () => ({
    report: check(code),
    hover: serviceFor(code).hover({ code }, code.indexOf("Later")),
  });
  const before = answers();
  expect(before.report.diagnostics.map(({ code }) => code)).toContain(2322);
  const { cursor } = await cursorOf(code);
  const seen = new Set<string>();
  for (let count = 0; count < 20; count++) {
    await cursor.move("in");
    seen.add(cursor.current.label);
  }
  expect(seen).toContain("Endless<T>");
  await serviceFor(code).traceCost(subjectOf(code));
  expect(answers()).toEqual(before);
  check("");
  expect(answers()).toEqual(before);
});

test("each kind of failing assertion says where its trace starts", async () => {
  const traced = (code: string, cases = "") => {
    const draft = { code, exercise: { checks, cases, assert } };
    const { verdict } = serviceFor(code).check(draft);
    const all = verdict?.failedCase
      ? [verdict.failedCase]
      : verdict?.assertions;
    return Promise.all(
      (all ?? []).map(
        async ({ tested }) =>
          tested &&
          (await serviceFor(code).traceStep({ ...draft, aim: tested }, []))
            ?.label,
      ),
    );
  };
  expect(await traced(starter)).toEqual([
    'First<["a", 2]>',
    "First<[]>",
    "First<string>",
  ]);
  expect(await traced(solution)).toEqual([undefined, undefined, undefined]);
  const cases = `import type { Expect } from "../assert.js";
import type { First } from "./starter.js";
export type Case = Expect<First<[false]>>;`;
  expect(await traced(solution, cases)).toEqual(["First<[false]>"]);
});

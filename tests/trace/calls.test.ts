import { afterEach, describe, expect, test, vi } from "vitest";
import { Resolution } from "../../tools/trace/calls/call-log.js";
import type { Step } from "../../tools/trace/step.js";
import { proveCalls } from "./call-proof.js";
import { answerOf, smallOptions, stepsOf, traceOf } from "./support.js";

const declared = `declare function pair<T>(one: T, other: T): T[];
declare function none<T>(): T[];
declare function text<T extends string>(value?: T): T;
declare function unit<T = "px">(): T;
declare function feed<T>(one: (value: T) => void, other: (value: T) => void): T;
declare function loop<T>(step: (value: T) => T): T;
declare function fold<T>(step: (value: T) => T, seed: T): T;
declare function tag<T>(strings: TemplateStringsArray, ...values: T[]): T;
declare class Box<T> { constructor(held: T); with<U>(other: U): Box<[T, U]> }
declare function read(): null;
declare function read(key: string): string;
declare function read(index: number): number;
declare function read(flag: boolean): boolean;
`;

const resultOf = (call: string): string => `${declared}const Result = ${call};`;
const callOf = (call: string): Step =>
  stepsOf(traceOf(resultOf(call))).find(({ kind }) => kind === "call") ??
  expect.fail();

test.each([
  [
    "pair(1, 2)",
    "number",
    "inference",
    ["1 argument 1 won", "2 argument 2 won"],
  ],
  [
    "pair([1], [] as (number | null)[])",
    "(number | null)[]",
    "inference",
    ["number[] argument 1 lost", "(number | null)[] argument 2 won"],
  ],
  [
    "tag`${1}${2}`",
    "1 | 2",
    "inference",
    ["1 argument 2 joined", "2 argument 3 joined"],
  ],
  ["new Box('a')", "string", "inference", ['"a" argument 1 won']],
  [
    "none() satisfies string[]",
    "string",
    "inference",
    ["string the return position won"],
  ],
  [
    "pair('a', 'a') satisfies unknown[]",
    "string",
    "inference",
    [
      "unknown the return position outranked",
      '"a" argument 1 won',
      '"a" argument 2 won',
    ],
  ],
  ["loop((value) => 1)", "unknown", "nothing", ["number argument 1 late"]],
  ["unit()", '"px"', "default", []],
  ["text()", "string", "constraint", []],
  ["none()", "unknown", "nothing", []],
])("%s gives %s, by %s", (call, type, by, candidates) => {
  const step = callOf(call);
  const [inference] = step.inferences ?? [];
  expect(step.arguments).toMatchObject([{ value: { text: type }, by }]);
  expect(inference).toMatchObject({ value: { text: type }, by });
  expect(
    inference?.candidates.map(
      ({ value, from, outcome }) => `${value.text} ${from} ${outcome}`,
    ),
  ).toEqual(candidates);
});

test("a callback whose parameter has no type fixes a type parameter early", () => {
  expect(callOf("fold((value) => value, 1)").inferences?.[0]?.fixedBy).toBe(
    "argument 1",
  );
  const typed = callOf("fold((value: number) => value, 1)").inferences;
  expect(typed?.map(({ fixedBy }) => fixedBy)).toEqual([undefined]);
});

test("each overload has its outcome, and a refused one its reason", () => {
  expect(callOf("read(1)").overloads).toMatchObject([
    { outcome: "refused", reason: "It takes 0 arguments, and the call has 1." },
    {
      outcome: "refused",
      misfits: [{ path: "argument 1", problem: "expected string, got number" }],
    },
    { outcome: "chosen", signature: "(index: number): number", line: 12 },
    { outcome: "not tried" },
  ]);
});

test.each([
  "pair(1, 'a')",
  "text(1)",
  "pair(1)",
  "loop((value) => 1)",
  "read(null)",
  "read('a')",
  "feed((value: { a: 1 }) => {}, (value: { a: 1; b: 1 }) => {})",
  "new Box(1).with('a').with(true)",
  "[1].reduce((list, item) => list.concat(item), [])",
])("the answer for %s", (call) => {
  expect(answerOf(resultOf(call))).toMatchSnapshot();
});

test("a call that fails is one step, and returns its own object's type", () => {
  const tracer = traceOf("const Result = [1].concat('a');");
  expect(tracer.children([]).map(({ kind }) => kind)).toEqual(["call"]);
  expect(tracer.children([0])[0]).toMatchObject({
    label: "T[]",
    value: { text: "number[]" },
  });
});

test.each([
  [
    "declare function f(a: 1): string; declare function f(a: 2): number;",
    [
      ["overload 1 would return", "string"],
      ["overload 2 would return", "number"],
    ],
  ],
  [
    "declare function f(): string; declare function f<T>(a: T[]): T[];",
    [["overload 2 would return", "unknown[]"]],
  ],
  ["declare function f(a: 1): string;", [["returns", "string"]]],
])(
  "no overload that was refused is said to return, in %s",
  (signatures, expected) => {
    const steps = traceOf(`${signatures} const Result = f(3);`).children([0]);
    expect(
      steps
        .filter(({ role }) => role !== "error")
        .map(({ caption, value }) => [caption, value.text]),
    ).toEqual(expected);
  },
);

test("the overload that a failed call got furthest in comes first, and each inference has its overload", () => {
  expect(
    answerOf(`declare function on<T>(run: () => T, flag: boolean): T;
      declare function on<T>(path: T, run: () => void): T;
      const Result = on("/", 1);`),
  ).toEqual([
    "None of the 2 overloads of `on` accepts this call.",
    "overload 2, argument 2: expected () => void, got number",
    "overload 1, argument 1: expected () => unknown, got string",
    expect.stringMatching(/^In overload 2, `T` is `"\/"`/),
    expect.stringMatching(/^In overload 1, `T` is `unknown`/),
  ]);
});

test("a never that the compiler makes of failed overloads is explained", () => {
  const tracer = traceOf(resultOf("read({})"));
  expect(tracer.origin([])).toMatchObject({
    is: "never",
    isCause: true,
    explanation: expect.stringContaining("the intersection of") as string,
  });
});

describe("the proof of calls", () => {
  afterEach(() => vi.restoreAllMocks());
  const code = `${declared}declare function wrap<T>(value: T, flag: 0): T;
    declare function wrap<T>(value: T[], flag: 1): T;
    wrap(["a"], 1); tag\`\${1}\`; new Box(1).with<2>(2); pair(1, "a");`;

  test("holds for each kind of call", () => {
    expect(proveCalls({ "a.ts": code }, smallOptions)).toEqual({
      faults: [],
      calls: 5,
      failures: 1,
      inferences: 3,
      choices: 1,
    });
  });

  test("fails when the tracer reports the wrong attempt", () => {
    vi.spyOn(Resolution.prototype, "chosen", "get").mockImplementation(
      function (this: Resolution) {
        return this.result && this.attempts[0];
      },
    );
    expect(proveCalls({ "a.ts": code }, smallOptions).faults).toEqual([
      expect.stringContaining('inferences ["string"], but shows ["string[]"]'),
      expect.stringMatching(/overload ".*:15", but shows ".*:14"/),
    ]);
  });
});

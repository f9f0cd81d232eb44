import fs from "node:fs";
import { createRequire } from "node:module";
import { afterEach, describe, expect, test, vi } from "vitest";
import { checkText, resultsOf } from "../../tools/compiler/check-text.js";
import { compileOnDisk } from "../../tools/compiler/disk.js";
import { patchCompiler } from "../../tools/trace/patch.js";
import { Session } from "../../tools/trace/session.js";
import { openTrace } from "../../tools/trace/tracer.js";
import { prove } from "./proof.js";
import {
  compileForTracing,
  smallOptions,
  stepsOf,
  traceOf,
} from "./support.js";

const code = `type Words<T> = T extends string ? T : never;
type Result = Words<"b" | 1 | "a">;
declare function wrap<T>(value: T): { held: Words<T> };
const made = wrap("x" as const);
const { held } = made;
type Checks = [Exclude<Result, "a">, typeof made.held];
interface Shape { side: Words<"s"> }
`;

describe("a target", () => {
  test.each([
    ["Result =", "Result", "alias", '"b" | "a"'],
    ['Words<"b"', 'Words<"b" | 1 | "a">', "alias", '"b" | "a"'],
    ["made =", "made", "value", '{ held: "x"; }'],
    ['wrap("x"', 'wrap("x" as const)', "call", '{ held: "x"; }'],
    ["held }", "held", "value", '"x"'],
    ["held]", "typeof made.held", "value", '"x"'],
    ["side", "side", "value", '"s"'],
    ["Shape", "Shape", "leaf", "Shape"],
  ])("under %s is %s", (text, label, kind, value) => {
    const step = traceOf(code, { position: code.indexOf(text) }).step([]);
    expect(step).toMatchObject({ label, kind, value: { text: value } });
  });

  test("can be a span", () => {
    const text = 'Exclude<Result, "a">';
    const from = code.indexOf(text);
    const step = traceOf(code, { from, to: from + text.length }).step([]);
    expect(step).toMatchObject({ label: text, value: { text: '"b"' } });
  });

  test.each([
    { name: "Missing" },
    { position: code.indexOf("\n") },
    { position: 9999 },
  ])("%j has no trace", (target) => {
    expect(() => traceOf(code, target)).toThrow("nothing to trace");
  });
});

test("steps are plain data, and a path that leads nowhere has none", () => {
  const tracer = traceOf(code);
  const steps = stepsOf(tracer);
  expect(structuredClone(steps)).toEqual(steps);
  expect(tracer.step([0, 9])).toBeUndefined();
  expect(tracer.children([0, 9])).toEqual([]);
});

test("the cost is the same whatever was opened, and whatever else the file holds", () => {
  const opened = traceOf(code);
  stepsOf(opened);
  const { instantiations } = opened.cost();
  expect(instantiations).toBeGreaterThan(0);
  expect(traceOf(code).cost().instantiations).toBe(instantiations);
  const crowded = traceOf(`type Earlier = Words<"b" | 1 | "a">;\n${code}`);
  expect(crowded.cost().instantiations).toBe(instantiations);
});

test("tracing changes no diagnostic and no later result", () => {
  const text = `// @lib: es5\n${code}type Ever<T> = T extends never ? 1 : Ever<[T]>;
type Late = { a: Ever<1> }["a"];
type Order = "a" | "b" | 1;
//   ^?
const wrong: Result = 1;`;
  const untraced = checkText(compileOnDisk, text);
  const { program, file } = checkText(compileForTracing, text);
  const count = program.getInstantiationCount();
  for (const name of ["Result", "made", "Late"]) {
    const tracer = openTrace(program, file, { name }) ?? expect.fail();
    stepsOf(tracer, 30);
    tracer.cost();
  }
  expect(program.getInstantiationCount()).toBe(count);
  const after = checkText(compileForTracing, text);
  expect(after.diagnostics.map(({ code }) => code)).toEqual([2589, 2322]);
  expect(after.diagnostics).toEqual(untraced.diagnostics);
  expect(resultsOf(after)).toEqual(resultsOf(untraced));
});

describe("the proof", () => {
  afterEach(() => vi.restoreAllMocks());
  const faultsOf = (source: string): string[] =>
    prove(
      { "a.ts": source },
      smallOptions,
      [{ file: "a.ts", target: { name: "Result" } }],
      500,
    ).faults;

  test("holds for each kind of type syntax", () => {
    expect(
      faultsOf(`declare const key: unique symbol; enum Side { Left } class Box<T> { private held!: T; self!: this }
        namespace Space { export type Id<T> = T } declare function id<T>(value: T): T;
        type All<T extends unknown[]> = [
          new (...given: T) => T[0], abstract new () => keyof T, (x: unknown) => x is T[0], (x: unknown) => asserts x,
          { get a(): T[0]; set a(to: T[0]); [key]: T[0]; [name: string]: unknown; (): T[0]; new (): T[0]; m<U>(u: U): T[0] | U },
          [first: T[0], second?: T[0], ...rest: T[0][]], readonly T[0][], typeof key, typeof id<T[0]>, typeof globalThis.NaN,
          Side.Left, -1n, Box<T[0]>["self"], keyof Box<1>, Partial<Box<1>>, Space.Id<T>, import("./a.js").Other<T>, NoInfer<T[0]>,
          { [K in "a"] }, Partial<any>, Partial<1[] & 2[]>, Missing<T[0]>, Partial, Partial<1, 2>, ?T[0], *, T["nothing"],
        ];
        export type Other<T> = [T];
        type Result = All<[1]>;`),
    ).toEqual([]);
  });

  test("fails when the tracer shows the wrong branch", () => {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called with its `this`
    const { decide } = Session.prototype;
    vi.spyOn(Session.prototype, "decide").mockImplementation(function (
      this: Session,
      ...given
    ) {
      const decision = decide.apply(this, given);
      return decision && { ...decision, passed: !decision.passed };
    });
    expect(faultsOf(code).join("\n")).toContain(
      'is "b", but its children give never',
    );
  });
});

describe("the patch", () => {
  const original = fs.readFileSync(
    createRequire(import.meta.url).resolve("typescript"),
    "utf8",
  );
  const anchor = "var totalInstantiationCount = 0;";

  test("keeps the licence notice, and says that the file is modified", () => {
    expect(patchCompiler(original).slice(0, 1200)).toMatch(
      /^\/\*! \*+\s+Copyright \(c\) Microsoft[^]+Apache[^]+\/\*! This copy of TypeScript is modified/,
    );
  });

  test.each([
    [0, ""],
    [2, anchor + anchor],
  ])("refuses an anchor that occurs %i times", (count, text) => {
    expect(() => patchCompiler(original.replace(anchor, text))).toThrow(
      `occurs ${count} times`,
    );
  });

  test("is needed", () => {
    const { program, fileOf } = compileOnDisk({ "a.ts": code }, smallOptions);
    expect(() =>
      openTrace(program, fileOf("a.ts"), { name: "Result" }),
    ).toThrow("patched");
  });
});

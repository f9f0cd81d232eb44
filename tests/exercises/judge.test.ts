import { expect, test } from "vitest";
import { judge } from "../../tools/exercises/judge.js";
import { compileOnDisk } from "../../tools/compiler/disk.js";
import {
  assert,
  cases,
  checks,
  pairsOnly,
  solution,
  starter,
} from "./fixture.js";

function verdictOn(answer: string, against = checks) {
  const exercise = { checks: against, cases: "", assert };
  const verdict = judge(compileOnDisk, answer, exercise);
  const assertions = verdict.assertions.map(({ line, failure }) => ({
    line,
    failure,
  }));
  return { ...verdict, assertions };
}

test("a right answer passes, and may speak of any in comments and names", () => {
  const answer = `// Takes any tuple.\ntype Company = "any";\n${solution}`;
  expect(verdictOn(answer)).toEqual({
    passed: true,
    diagnostics: [],
    assertions: [{ line: 5 }, { line: 6 }, { line: 9 }],
  });
});

test("each failed assertion says what was expected", () => {
  expect(verdictOn(starter)).toEqual({
    passed: false,
    diagnostics: [],
    assertions: [
      { line: 5, failure: 'Expected `"a"`, but got `unknown`.' },
      { line: 6, failure: "Expected `never`, but got `unknown`." },
      { line: 9, failure: "The next line must be an error, but it compiles." },
    ],
  });
});

test.each([
  ["type X = any[];", "`any` is no answer"],
  ["type X = ReturnType<typeof JSON.parse>;", "brings in `any`"],
  ['type X = Function["prototype"];', "brings in `any`"],
  ['type X = Parameters<Function["call"]>;', "brings in `any`"],
  ['const x = JSON.parse("1");', "brings in `any`"],
  ["type X = (value) => void;", "implicitly has an 'any' type"],
  ["// @ts-ignore\ntype X = Missing;", "`@ts-ignore` hides errors"],
  ["/* @ts-expect-error */\ntype X = Missing;", "`@ts-expect-error` hides"],
  ["// @ts-nocheck", "`@ts-nocheck` hides errors"],
  ["// @strict: false", "options are fixed"],
  ['export type { UnionToArray } from "type-anatomy";', "may not import"],
  ['import type { Simplify } from "type-fest";', "may not import"],
  ['type X = import("../types/index.js").UnionToArray<1>;', "may not import"],
  ["// @strcit", "Did you mean strict"],
  ["declare global { interface String { x: 1 } }", "types of other files"],
  ['declare module "../assert.js" {}', "types of other files"],
  ['export type * from "./solution.js";', "Cannot find module"],
])("a right answer with %j is no pass", (extra, message) => {
  const { passed, diagnostics } = verdictOn(`${extra}\n${solution}`);
  expect(passed).toBe(false);
  expect(diagnostics).toHaveLength(1);
  expect(diagnostics[0]?.message).toContain(message);
  expect(diagnostics[0]?.line).toBe(1);
});

const lenient = `import type { Expect } from "../assert.js";
import type { Answer } from "./starter.js";
export type Check = Expect<Answer<JSON>>;`;

test("Expect takes true alone, though never compiles too", () => {
  expect(verdictOn("export type Answer<T> = true;", lenient).passed).toBe(true);
  expect(verdictOn("export type Answer<T> = never;", lenient)).toMatchObject({
    passed: false,
    assertions: [{ failure: "Expected `true`, but got `never`." }],
  });
});

test("any that appears only once the answer is applied is no pass", () => {
  const against = `${lenient.replace("Answer<JSON>", "true")}
export const value: Answer<JSON> = 1;`;
  expect(verdictOn("export type Answer<T> = 1;", against).passed).toBe(true);
  const smuggled =
    "export type Answer<T> = T extends { parse(text: string): infer R } ? R : 1;";
  expect(verdictOn(smuggled, against)).toEqual({
    passed: false,
    diagnostics: [],
    assertions: [
      { line: 3 },
      { line: 4, failure: "`Answer<JSON>` gives `any`, which is no answer." },
    ],
  });
});

test("an assertion may ask for any", () => {
  const against = `${checks}export type Loose = Expect<Equal<First<[any]>, any>>;`;
  expect(verdictOn(solution, against).passed).toBe(true);
});

test("an answer without the export fails every Expect", () => {
  const { passed, assertions } = verdictOn("");
  expect(passed).toBe(false);
  expect(assertions[0]?.failure).toContain("no exported member 'First'");
  expect(assertions.filter(({ failure }) => !failure)).toEqual([]);
});

test("checks without an assertion are no pass", () => {
  expect(verdictOn(solution, "export {};").passed).toBe(false);
});

const withCases = (answer: string) =>
  judge(compileOnDisk, answer, { assert, checks, cases });

test("further cases wait until the visible assertions hold", () => {
  expect(withCases(starter).failedCase).toBeUndefined();
  expect(withCases(solution).passed).toBe(true);
});

test("a further case that fails comes with just the declarations that it uses", () => {
  expect(withCases(pairsOnly)).toMatchObject({
    passed: false,
    failedCase: {
      code: "type Head = { id: 1 };\ntype Long = readonly [Head, 2, 3];\nExpect<Equal<First<Long>, Head>>",
      failure: "Expected `{ id: 1; }`, but got `never`.",
    },
  });
  const lax = solution.replace("extends readonly unknown[]", "extends object");
  expect(withCases(lax).failedCase).toMatchObject({
    code: "type Head = { id: 1 };\n// @ts-expect-error An object is no tuple.\nexport type Wrong = First<Head>;",
    failure: "The next line must be an error, but it compiles.",
  });
});

test("the compiler's error in an assertion comes before the wrong type that it causes", () => {
  const against = `import type { Equal, Expect } from "../assert.js";
import type { Letters } from "./starter.js";
export type Check = Expect<Equal<Letters<"${"x".repeat(110)}">["length"], 110>>;`;
  const deep =
    "export type Letters<T> = T extends `${infer A}${infer B}` ? [A, ...Letters<B>] : [];";
  const failure =
    "TS2589: Type instantiation is excessively deep and possibly infinite.\nExpected `110`, but got `number`.";
  expect(verdictOn(deep, against).assertions).toEqual([{ line: 3, failure }]);

  const further = {
    assert,
    checks: against.replace(/x+"/, 'x"').replace("110", "1"),
    cases: against,
  };
  expect(judge(compileOnDisk, deep, further).failedCase?.failure).toBe(failure);

  const narrow = "export type Letters<T extends number> = [T];";
  expect(verdictOn(narrow, against).assertions[0]?.failure).toMatch(
    /^TS2344: .* the constraint 'number'\.\nExpected `110`, but got `1`\.$/,
  );
});

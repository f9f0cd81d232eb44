import { describe, expect, test } from "vitest";
import type { Stepper } from "../../steppers/stepper.js";
import { compileOnDisk } from "../../tools/compiler/disk.js";
import { parse } from "../../tools/compiler/syntax.js";
import { evaluate } from "../../tools/steppers/evaluate.js";
import { excerptOf } from "../../tools/steppers/excerpt.js";
import { prepareStepper } from "../../tools/steppers/prepare.js";

const walk = {
  type: "Boxed",
  parameters: ["Key", "Value"],
  expressions: ["[Key, Value]", "Upper<Key>", "{ [K in Upper<Key>]: Value }"],
  module: `type Upper<Text extends string> = Uppercase<Text>;
/** A box of Upper<Key>. */
export type Boxed<Key extends string, Value> = {
  // Each Upper<Key> holds the value.
  [K in Upper<
    Key
  >]: Value;
};`,
};

const run = (Key: string, Value: string, setup?: string) =>
  evaluate(compileOnDisk, walk, { setup, inputs: { Key, Value } });

describe("evaluate", () => {
  test("prints each step's value, without the parameters' names", () => {
    expect(run('"a" | "b"', "{ of: Key }")).toEqual({
      errors: [],
      values: [
        { text: '["a" | "b", { of: "a" | "b"; }]' },
        { text: '"A" | "B"' },
        { text: '{ A: { of: "a" | "b"; }; B: { of: "a" | "b"; }; }' },
      ],
      endsInResult: true,
    });
  });

  test("an input may use the shipped names, or declare its own", () => {
    expect(run('Upper<"a">', "1").values[0]).toEqual({ text: '["A", 1]' });
    const setup = 'type Upper = "x"; interface Value { a: 1 }';
    expect(run("Upper", "Value", setup).values.at(-1)).toEqual({
      text: "{ X: Value; }",
    });
  });

  test("a long value is whole", () => {
    const digit = "0|1|2|3|4|5|6|7|8|9";
    const { values } = run(`\`k\${${digit}}\${${digit}}\${${digit}}\``, "1");
    expect(JSON.stringify(values.at(-1)).match(/K\d{3}: 1;/g)).toHaveLength(
      1000,
    );
  });

  test.each([
    ['"a"', "", "", "Value: Write one type."],
    ['"a", "b"', "1", "", "Key: Write one type."],
    ['"a"', "Missing", "", "Value: Cannot find name 'Missing'."],
    ['"a"', "1", "type X = Y;", "Declarations: Cannot find name 'Y'."],
    [
      "1",
      "1",
      "",
      "Boxed: Type 'number' does not satisfy the constraint 'string'.",
    ],
  ])("refuses Key = %s, Value = %s %s", (key, value, setup, error) => {
    expect(run(key, value, setup)).toEqual({
      errors: [error],
      values: [],
      endsInResult: false,
    });
  });
});

test("a highlight is found under any layout, and not in a comment", () => {
  const step = { declaration: "Boxed", highlight: "Upper<Key>" };
  const { code, from, to } = excerptOf(parse(walk.module), step);
  expect(code).toMatch(/^type Boxed/);
  expect(code.slice(from, to)).toBe("Upper<\n    Key\n  >");
});

describe("prepareStepper", () => {
  const step = {
    declaration: "UnionToIntersection",
    highlight: "Union",
    explanation: "The result.",
    expression: "UnionToIntersection<Union>",
  };
  const stepper: Stepper = {
    type: "UnionToIntersection",
    source: "types/union/union-to-intersection.d.ts",
    parameters: ["Union"],
    presets: [{ label: "Two", inputs: { Union: "{ a: 1 } | { b: 2 }" } }],
    steps: [step],
  };

  test("takes the values from the compiler", () => {
    const { steps } = prepareStepper(stepper);
    expect(steps[0]?.values).toEqual(["{ a: 1; } & { b: 2; }"]);
  });

  test.each([
    [{ expression: "Union" }, "not the shipped type's result"],
    [{ expression: "any" }, "not the shipped type's result"],
    [{ expression: "never" }, "not the shipped type's result"],
    [{ expression: "Missing" }, "step 1: Cannot find name 'Missing'."],
    [{ highlight: "Unio" }, '"Unio" does not occur'],
    [{ highlight: " " }, "does not occur"],
    [{ declaration: "Missing" }, "Missing is not in the source"],
  ])("throws for a step with %j", (change, message) => {
    const steps = [{ ...step, ...change }];
    expect(() => prepareStepper({ ...stepper, steps })).toThrow(message);
  });
});

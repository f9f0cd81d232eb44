import { expect, test } from "vitest";
import { traceOf } from "./support.js";

const helpers = `type First<List> = List extends [infer Head, ...unknown[]] ? Head : never;
type Boxed<T> = T extends unknown ? [T] : never;
type Last<List, Found> = List extends [unknown, ...infer Rest] ? Last<Rest, Found> : Found;
interface Holder<T> { first: First<T> }
declare function parse(text: string): any;
`;

test.each([
  ["Boxed<First<readonly [1]>>", 1, "never", "false branch of `List extends"],
  ["Last<[1, 2], First<0>>", 1, "never", "false branch"],
  ["[First<0>] extends [infer Held] ? Held : 1", 1, "never", "false branch"],
  ['Holder<0>["first"]', 1, "never", "false branch"],
  ["Boxed<string & number>", 6, "string & number", "No value fits"],
  ["{ a: 1 } & { a: 2 }", 6, "{ a: 1 } & { a: 2 }", "No value fits"],
  [
    "Boxed<keyof ({ a: 1 } | { b: 1 })>",
    6,
    "keyof ({ a: 1 } | { b: 1 })",
    "none in common",
  ],
  ["Boxed<never>", 6, "never", "written in the code"],
  [
    "1 | typeof parsed; const parsed = parse('')",
    5,
    "any",
    "written in the code",
  ],
  ["1 | Missing", 6, "Missing", "Cannot find name 'Missing'"],
])("%s comes from line %i, at %s", (type, line, code, words) => {
  const tracer = traceOf(`${helpers}type Result = ${type};`);
  const { path, source, explanation } = tracer.origin([]) ?? expect.fail();
  expect([source.line, source.text.slice(source.from, source.to)]).toEqual([
    line,
    code,
  ]);
  expect(explanation).toContain(words);
  expect(tracer.step(path)?.value.is).toBe(tracer.step([])?.value.is);
});

test("an argument that is never is not blamed for another never", () => {
  const tracer = traceOf(
    "type Choose<A, B> = A extends 1 ? B : never;\ntype Result = Choose<2, string & number>;",
  );
  expect(tracer.origin([])?.source.line).toBe(1);
});

test("a loop that runs away in its own definition leads to TS2589", () => {
  const tracer = traceOf(
    "type Grow<T> = T extends 0 ? never : Grow<[T]>;\ntype Result = Grow<1>;",
  );
  expect(tracer.origin([])?.explanation).toMatch(
    /TS2589. `Grow` keeps calling/,
  );
});

test("other values have no origin", () => {
  expect(traceOf("type Result = [never];").origin([])).toBeUndefined();
});

import { expect, test } from "vitest";
import { partsOf } from "../../tools/marked-text.js";
import { answerOf, stepsOf, traceOf } from "./support.js";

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
  ["{ [Key in 'a']: First<Key> }['a' & string]", 1, "never", "false branch"],
  [
    "Values<{ a: 0 }>; type Values<T> = { [Key in keyof T]: First<T[Key]> }[keyof T]",
    1,
    "never",
    "false branch",
  ],
  [
    "Guard<First<0>>; type Guard<T> = [T] extends [never] ? never : 1",
    1,
    "never",
    "false branch",
  ],
  ["({ a: First<0> } & { b: 1 })['a']", 1, "never", "false branch"],
  [
    "keyof (0 | null) extends infer Key ? ('a' extends Key ? 1 : never) : 0",
    6,
    "keyof (0 | null)",
    "none in common",
  ],
  ["Last<[1], unknown>", 6, "unknown", "written in the code"],
  [
    "Read<never>; type Read<T> = [T] extends [(held: infer I) => 0] ? I : 1",
    6,
    "[T] extends [(held: infer I) => 0]",
    "The left side is `[never]`, which gave `infer I` no candidate",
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

test.each([
  ["{ a: { b: First<0> } }", "never", "a.b", 1],
  ["[1, First<0>]", "never", "[1]", 1],
  ["ReturnType<typeof parse>[]", "any", "[number]", 5],
  ["Promise<First<0>>", "never", "<T>", 1],
  ["Holder<0>", "never", "first", 1],
])("%s holds %s at %s, from line %i", (type, is, at, line) => {
  const tracer = traceOf(`${helpers}type Result = ${type};`);
  expect(tracer.step([])?.holds).toBe(is);
  expect(tracer.origin([])).toMatchObject({
    is,
    at,
    isCause: true,
    source: { line },
  });
});

test("a property that two parts have shows the type of each", () => {
  const tracer =
    traceOf(`interface Base { id: string } interface Row { id: number }
    type Result = (Base & Row)["id"];`);
  const { path } = tracer.origin([]) ?? expect.fail();
  expect(tracer.children(path).map(({ value }) => value.text)).toEqual([
    "string",
    "number",
  ]);
});

test("when every member vanishes, the nearest is shown", () => {
  const { explanation } =
    traceOf(
      `type Result = Extract<null | { on: "tap" } | { on: "scroll" }, { on: "scrol" }>;`,
    ).origin([]) ?? {};
  expect(explanation).toBe(
    'None of the 3 members fits `{ on: "scrol"; }`. The nearest is `{ on: "scroll"; }`: `on: expected "scrol", got "scroll"`.',
  );
});

test("a false branch has its test, backticks and all, and why that failed", () => {
  const { explanation, reason } =
    traceOf(
      "type Result = 'a' extends `/${infer Rest}` ? Rest : never;",
    ).origin([]) ?? expect.fail();
  expect(partsOf(explanation)[3]).toBe("'a' extends `/${infer Rest}`");
  expect(reason[0]).toContain('does not start with "/"');
});

test("a step that only passed the value on is not called its cause", () => {
  const tracer =
    traceOf(`interface Base<T> { held: T } interface Loose extends Base<any> {}
    type Result = Loose["held"];`);
  expect(tracer.origin([])).toMatchObject({ is: "any", isCause: false });
});

test.each([
  ["const list = [list];", "typeof list", "`list` depends on itself"],
  ["const list = [list];", "{ held: typeof list }", "`list` depends on itself"],
  ["const a = b, b = c, c = [a];", "typeof b", "by way of `c` and `a`"],
  ["const { a } = { a: a };", "typeof a", "`a` depends on itself"],
  ["let a: typeof a;", "typeof a", "`a` depends on itself"],
  ["class A { x = this.y; y = this.x }", "A['x']", "by way of `y`"],
  ["class A { get x() { return this.x; } }", "A['x']", "`x` depends on itself"],
  [
    "const all = { a: read() }; function read() { return all.a; }",
    "typeof all",
    "`all` depends on itself, by way of `read`",
  ],
  [
    "const nest = () => [nest()];",
    "ReturnType<typeof nest>",
    "The return type of `nest` depends on itself",
  ],
  [
    "function odd(n: number) { return n ? odd(n) : even(n); } function even(n: number) { return odd(n); } const is = odd(1);",
    "typeof is",
    "The return type of `odd` depends on itself",
  ],
])("the any of %s is followed to its circle from %s", (code, type, words) => {
  expect(traceOf(`${code}\ntype Result = ${type};`).origin([])).toMatchObject({
    is: "any",
    isCause: true,
    explanation: expect.stringContaining(words) as string,
    source: { line: 1 },
  });
});

test.each([
  ["interface A { x: A['x'] }", "`x` depends on itself"],
  ["type A = { [Key in 'x']: A[Key] };", "this property depends on itself"],
])("a property that reads itself has an answer: %s", (code, words) => {
  expect(answerOf(`${code} type Result = A['x'];`)[0]).toContain(words);
});

test("a method that is circular in one instance is not blamed in another", () => {
  const tracer =
    traceOf(`interface Box<T extends { k: unknown }> { get(): T["k"] }
    interface Loop { k: ReturnType<Box<Loop>["get"]> }
    declare const box: Box<{ k: any }>; const Result = box.get();`);
  expect(tracer.origin([])).toMatchObject({ is: "any", source: { line: 3 } });
});

test("a function that calls itself has a trace that ends", () => {
  const tracer = traceOf(`const Result = depth(JSON.parse(""));
    function depth(node: any) { if (node.next) return depth(node.next); return node.depth; }`);
  expect(stepsOf(tracer).length).toBeLessThan(30);
  expect(tracer.origin([])).toMatchObject({ is: "any", isCause: true });
});

test("parentheses do not hide that fields are set from each other", () => {
  const labelsOf = (fields: string): string[] =>
    stepsOf(traceOf(`class A { ${fields} } const Result = new A().x;`)).map(
      ({ label }) => label,
    );
  expect(labelsOf("x = (this.y); y = (this.x)")).toEqual(
    labelsOf("x = this.y; y = this.x"),
  );
});

test("other values have no origin", () => {
  expect(traceOf("type Result = [1];").origin([])).toBeUndefined();
});

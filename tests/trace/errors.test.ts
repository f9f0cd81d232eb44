import { expect, test } from "vitest";
import type { Tracer } from "../../tools/trace/tracer.js";
import { misfitText } from "../../tools/trace/words.js";
import { answerOf, stepsOf, traceOf } from "./support.js";

const declared = `type Db = { port: number; host: string };
type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
declare function connect(db: Db): void;
declare let db: Db;
`;

/** The trace of the first error in `code`. */
function errorIn(code: string): Tracer {
  const text = declared + code;
  const [error] = traceOf(text, { name: "Db" }).root.session.errors;
  return traceOf(text, { error: error?.start ?? -1 });
}

const misfitsOf = (tracer: Tracer): string[] | undefined =>
  tracer.step([])?.misfits?.map(misfitText);

test.each([
  ["initial value", "const own: Db = _;"],
  ["initial value", "class Own { db: Db = _ }"],
  ["argument 1", "connect(_);"],
  ["returned value", "function own(): Db { return _; }"],
  ["returned value", "const own = (): Db => (_);"],
  ["written value", "db = _;"],
  ["value", "(_) satisfies Db;"],
])("the %s in %s has each misfit, and both sides", (what, code) => {
  const tracer = errorIn(code.replace("_", '{ port: "80", host: 1 }'));
  expect(tracer.step([])?.caption).toBe(`${what} does not fit`);
  expect(misfitsOf(tracer)).toEqual([
    "port: expected number, got string",
    "host: expected string, got number",
  ]);
  expect(
    tracer.children([]).map(({ caption, value }) => [caption, value.text]),
  ).toEqual([
    ["got", "{ port: string; host: number; }"],
    ["expected", "{ port: number; host: string; }"],
  ]);
});

test.each([
  [
    "{ db: Db; tags: string[] }",
    '{ db: { port: "80" }, tags: ["a", 1], more: 1 }',
    [
      "db.port: expected number, got string",
      "db.host: expected string, but it is missing",
      "tags[1]: expected string, got number",
      "more: not a known property",
    ],
  ],
  [
    "Shape",
    '{ kind: "square", side: "1" }',
    ["side: expected number, got string"],
  ],
  [
    "Shape",
    '{ kind: "oval" }',
    ['kind: expected "circle" | "square", got "oval"'],
  ],
  ["[1, 2]", "[1]", ["expected 2 elements, got 1"]],
  ["Record<string, 1>", "{ a: 1, b: 2 }", ["b: expected 1, got 2"]],
  [
    "Db",
    "{} as { port?: never; host: string }",
    ["port: expected number, got undefined"],
  ],
  [
    "Promise<Db>",
    "{} as Promise<Db & { host: 1 } | null>",
    ["<T>: expected { port: number; host: string; }, got null"],
  ],
  [
    "(id: string) => number",
    '(id: "a") => "b"',
    [
      '(id): is called with string, but takes only "a"',
      "(): expected number, got string",
    ],
  ],
])("%s refuses %s", (type, value, misfits) => {
  expect(misfitsOf(errorIn(`const own: ${type} = ${value};`))).toEqual(misfits);
});

test("each side opens, to show how it came to be that type", () => {
  const tracer = errorIn(`declare function wrap<T>(port: T): { port: T };
    const draft = wrap("80");
    const own: Pick<Db, "port"> = draft;`);
  expect(tracer.step([0, 0])?.inferences).toMatchObject([
    { name: "T", value: { text: "string" } },
  ]);
  expect(tracer.step([1, 0])?.kind).toBe("mapped");
});

test("an error is found from its `return`, and from a part that has been mended", () => {
  const code = `${declared}function own(): Db { return { port: 80, host: 1 }; }`;
  for (const target of [
    { position: code.indexOf("return") },
    { error: code.indexOf("port: 80") },
  ]) {
    expect(misfitsOf(traceOf(code, target))).toEqual([
      "host: expected string, got number",
    ]);
  }
  expect(() => traceOf(code, { error: 0 })).toThrow("nothing to trace");
});

test.each([
  ["in a callback", "const Result = [1].map(() => connect(1));"],
  [
    "behind a variable of a callback",
    "const Result = [1].map(() => { const own = read(1); return own; });",
  ],
  ["whose value is dropped", "const Result = () => { read(1); };"],
  ["in a property", "const Result = { own: read(1) };"],
  ["in an argument", "const Result = [1].concat(read(1).length);"],
  ["that is the initial value", "const Result = connect(1);"],
  ["whose result is refused too", "const Result: Db = read(1);"],
])("a call that fails %s is told once", (_, code) => {
  const tracer = traceOf(
    `${declared}declare function read<T extends Db>(db: T): T[]; ${code}`,
  );
  expect(
    stepsOf(tracer).filter(({ caption }) =>
      caption?.startsWith("argument 1 does"),
    ),
  ).toHaveLength(1);
  expect(
    tracer
      .answer()
      .flatMap(({ details = [] }) => details)
      .filter((detail) => detail.endsWith("host: string; }, got number")),
  ).toHaveLength(1);
});

test("only the errors that the traced type rests on touch it", () => {
  const tracer = traceOf(`type Broken = Missing;
    const apart: string = 1;
    function typed(): number { return "a"; }
    type Result = [Broken, typeof typed];`);
  expect(tracer.errors().map(({ code }) => code)).toEqual([2304]);
});

test.each([
  ["initial value", "const own: Db = _;"],
  ["returned value", "function own(): Db { return (_); }"],
  ["written value", "db = _;"],
])("a trace of the %s has the error that is beside it", (what, code) => {
  const text = `${declared}declare const bad: { port: 1 }; ${code}`;
  const given = [
    text.replace("_", "bad"),
    { position: text.indexOf("_") },
  ] as const;
  expect(answerOf(...given)).toEqual([
    `The ${what} does not fit \`Db\`, in 1 place.`,
    "host: expected string, but it is missing",
  ]);
  expect(
    traceOf(...given)
      .errors()
      .map(({ code }) => code),
  ).toEqual([2741]);
});

test("an error in an initial value touches only a type that is inferred from it", () => {
  const errorsWith = (type: string): number =>
    traceOf(
      `const bad = missing; let used${type} = bad; type Result = typeof used;`,
    ).errors().length;
  expect([errorsWith(""), errorsWith(": string")]).toEqual([1, 0]);
});

test("a text that does not fit a template says where it stops", () => {
  expect(misfitsOf(errorIn('const size: `${number}px` = "1em";'))).toEqual([
    'expected `${number}px`, got "1em". The text "1em" stops matching: it does not end with "px".',
  ]);
});

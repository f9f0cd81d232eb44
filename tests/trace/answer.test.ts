import { expect, test } from "vitest";
import { readText } from "../../tools/compiler/disk.js";
import { fromRoot } from "../../tools/paths.js";
import { openTrace } from "../../tools/trace/tracer.js";
import {
  answerOf,
  compileForTracing,
  smallOptions,
  traceOf,
} from "./support.js";

const anchors = Array.from(
  readText(fromRoot("docs/guide/concepts.md")).matchAll(/^### (.*)$/gm),
  ([, title = ""]) =>
    /\{#(.*)\}/.exec(title)?.[1] ?? title.toLowerCase().replaceAll(" ", "-"),
);

const rulesOf = (code: string) =>
  traceOf(code)
    .answer()
    .filter(({ link }) => link);

// Each has a rule with its `_` filled in one way, and none with the other.
test.each([
  [
    "overloads",
    "declare function find(id: 1): 1; _ type Result = ReturnType<typeof find>;",
    ["declare function find(id: 2): 2;", ""],
    "It skipped 1, and read `(id: 2): 2`",
  ],
  [
    "erased-signature",
    "type Result = Parameters<_(key: Key) => void>; type Key = 1;",
    ["<Key extends string>", ""],
    "`Key` became `string`",
  ],
  [
    "empty-intersection",
    "type Result = { ok: true } & { ok: _ };",
    ["false", "true"],
    "`ok` must be `true` and `false` at once, which makes the whole intersection",
  ],
  [
    "empty-intersection",
    "type Result = ({ id: string } & { id: _ })['id'];",
    ["number", "string"],
    "`id` must be `string` and `number` at once, which makes that property",
  ],
  [
    "implicit-index-signature",
    "_ { size: 1 }; type Result = Row extends Record<string, 1> ? 1 : 0;",
    ["interface Row", "type Row ="],
    "`Row` does not fit one",
  ],
  [
    "turn-it-off",
    "type Is<T extends [unknown]> = T[0] extends 1 ? 1 : 0; type Result = Is<[_ | 2]>;",
    ["1", "3"],
    "`T[0]` is not a naked type parameter",
  ],
  [
    "swallowed-keys",
    "type Result = Omit<{ a: 1; b: 1; _ }, 'a'>;",
    ["[key: string]: 1", ""],
    "swallowed the keys `a` and `b`",
  ],
  [
    "several-candidates",
    "type Result = [(a: 1 | 2) => 0, _] extends [(a: infer A) => 0, (b: infer A) => 0] ? A : 0;",
    ["(b: 2 | 3) => 0", "() => 0"],
    "`A` has `1 | 2` and `2 | 3`",
  ],
  [
    "union-write",
    "function Result(row: { a: 1; b: 2 }, key: 'a' | _) { row[key] = 1; }",
    ["'b'", "'a'"],
    "`1` and `2` at once",
  ],
])("the rule %s is named for %s", (anchor, code, [cause, cure], words) => {
  expect(anchors).toContain(anchor);
  expect(rulesOf(code.replace("_", cause ?? ""))).toMatchObject([
    {
      link: `/guide/concepts#${anchor}`,
      text: expect.stringContaining(words) as string,
    },
  ]);
  expect(rulesOf(code.replace("_", cure ?? ""))).toEqual([]);
});

test.each([
  ["{ k: 1 } & { k: 2 }", "The property `k` must be `1` and `2` at once"],
  [
    "({ k: 1 } | { k: 2 }) & { k: 3 }",
    "The property `k` must be `1` and `3` at once",
  ],
  [
    "({ id: string } & { id: number })['id']",
    "The property `id` must be `string` and `number` at once",
  ],
  [
    "And<string, number>; type And<A, B> = A & B",
    "No value fits `string` and `number` at once",
  ],
])("the answer for %s opens with what clashes", (type, words) => {
  expect(answerOf(`type Result = ${type};`)[0]).toContain(words);
});

test.each([
  ["`/${infer A}`", "a", 'it does not start with "/"'],
  ["`${infer A}.ts`", "a.js", 'it does not end with ".ts"'],
  [
    "`/${infer A}/${infer B}`",
    "/a",
    'after "/", there is no "/" in the rest, "a"',
  ],
  ["`v${infer A extends number}`", "vx", 'the part "x" does not fit number'],
  ["`${infer A}${infer B}`", "", "no character is left for A"],
])("the pattern %s says where %j stops", (pattern, text, stop) => {
  const answer = answerOf(
    `type Result = "${text}" extends ${pattern} ? A : 0;`,
  );
  expect(answer[1]).toBe(`The text "${text}" stops matching: ${stop}.`);
  expect(answer.join()).not.toContain("never");
});

test("an ordinary result is answered with the last test that led to it", () => {
  expect(
    answerOf(`type Size<T> = T extends [] ? "none" : T extends [1] ? "one" : "many";
      type Result = Size<[1]>;`),
  ).toEqual(['`T extends [1]` holds, which leads to `"one"`.']);
});

test.each([
  [
    "an alias of a variable's type",
    "const one = 1; type One = typeof one; type Result = One;",
  ],
  [
    "a module",
    'import * as Result from "./traced.js"; export const one = 1 as any;',
  ],
])("%s has an answer", (_, code) => {
  expect(answerOf(code)).not.toEqual([]);
});

const library = `export interface Column<Data> { meta: { data: Data; isWide: boolean } }
type Read<Of extends Column<unknown>> = Of["meta"]["isWide"] extends true ? never : Of["meta"]["data"];
type IsAny<T> = 0 extends 1 & T ? true : false;
export declare function json(): Column<unknown>;
export declare function count(): Column<number>;
export declare function table<Columns extends Record<string, Column<unknown>>>(
  columns: Columns,
): { row: { [Key in keyof Columns]: Read<Columns[Key]> } };
export declare function query<Output>(run: () => Output): { output: IsAny<Output> extends true ? any : Output };`;

function traceWithLibrary(type: string) {
  const { program, fileOf } = compileForTracing(
    {
      "node_modules/store/index.d.ts": library,
      "app.ts": `import { count, json, query, table } from "./node_modules/store/index.js";
        const users = table({ age: count(), prefs: json() });
        const load = (text: string) => JSON.parse(text);
        const loaded = query(() => load("{}"));
        type Result = ${type};`,
    },
    smallOptions,
  );
  return (
    openTrace(program, fileOf("app.ts"), { name: "Result" }) ?? expect.fail()
  );
}

test.each([
  ["typeof loaded", 3, "The `any` at `output` comes from `JSON.parse(text)`."],
  ['typeof users.row["prefs"]', 2, "The `unknown` comes from `json()`."],
  [
    'typeof users.row["age"]',
    5,
    'In store, `Of["meta"]["isWide"] extends true` fails, which leads to `Of["meta"]["data"]`.',
  ],
])("the answer for %s is in the user's code", (type, line, text) => {
  const [first] = traceWithLibrary(type).answer();
  expect(first).toMatchObject({ line, text });
  expect(first?.file).toMatch(/app\.ts$/);
});

test("a library's first step, and the properties that were not asked about, are marked", () => {
  const steps = traceWithLibrary('typeof users.row["age"]').children([0]);
  expect(
    steps.map(({ caption, aside, library }) => [caption, aside, library]),
  ).toEqual([
    ["object", true, undefined],
    ["property age", undefined, "store"],
  ]);
});

test.each(["const Result = new Store().data;", "type Result = Store['data'];"])(
  "%s follows a field to its initial value",
  (code) => {
    expect(answerOf(`class Store { data = JSON.parse(""); } ${code}`)[0]).toBe(
      'The `any` comes from `JSON.parse("")`.',
    );
  },
);

test("fields that are set from each other end the search", () => {
  expect(
    answerOf(
      "class Ring { a = this.b; b = this.a; } const Result = new Ring().a;",
    ),
  ).toEqual([
    "The type of `a` depends on itself, by way of `b`, so the compiler goes on with `any`. Write a type that does not.",
  ]);
});

test.each(["interface", "class", "enum"])(
  "a name after %s is not called inferred",
  (kind) => {
    expect(answerOf(`${kind} Result {}`)).toEqual([
      expect.stringContaining("stays as it is named"),
    ]);
  },
);

test("with no test on the way, the answer is the last step that did any work", () => {
  expect(
    answerOf("interface Box<T> { item: T } type Result = Box<1>['item'];"),
  ).toEqual([
    expect.stringMatching(
      /^`Box<1>\['item'\]` gives the result. Indexed access/,
    ),
  ]);
});

import { describe, expect, test } from "vitest";
import type { Binding, Step } from "../../tools/trace/step.js";
import { stepsOf, traceOf } from "./support.js";

const stepsIn = (code: string): Step[] => stepsOf(traceOf(code));
const ofKind = (code: string, kind: Step["kind"]): Step[] =>
  stepsIn(code).filter((step) => step.kind === kind);
const plain = (bindings: readonly Binding[] = []): string[] =>
  bindings.map(
    ({ name, value, by }) => `${name} = ${value.text}${by ? ` by ${by}` : ""}`,
  );
const active = ({ source }: Step): string =>
  source.text.slice(source.from, source.to);

const first =
  "type First<List> = List extends [infer Head, ...unknown[]] ? Head : never;\n";

test("an alias has its arguments by name, defaults included", () => {
  const [, pair] = stepsIn(
    "type Pair<A, B = A[]> = [A, B]; type Result = Pair<1>;",
  );
  expect(plain(pair?.arguments)).toEqual(["A = 1", "B = 1[] by default"]);
  expect(pair?.value).toEqual({ text: "[1, 1[]]" });
});

describe("a conditional", () => {
  test("has its sides, its branch and what infer caught, beside its definition", () => {
    const [, , step, branch] = stepsIn(`${first}type Result = First<[1, 2]>;`);
    expect(step?.test).toEqual({
      left: { text: "[1, 2]" },
      right: { text: "[Head, ...unknown[]]" },
      branch: "true",
      infers: [{ name: "Head", value: { text: "1" } }],
      reason: [],
    });
    expect(step?.source).toMatchObject({ line: 1, text: first.trim() });
    expect([step, branch].map((each) => each && active(each))).toEqual([
      "List extends [infer Head, ...unknown[]]",
      "Head",
    ]);
  });

  test.each([
    [
      `${first}type Result = First<readonly [1]>;`,
      "is 'readonly' and cannot be assigned to the mutable type",
    ],
    [
      "type Result = { a: 1 } extends { b: 1 } ? 1 : 2;",
      "Property 'b' is missing",
    ],
    [
      'type Result = "ab" extends `${infer A},${infer B}` ? A : 2;',
      "to type '`${string},${string}`'",
    ],
  ])("gives the compiler's reason: %s", (code, reason) => {
    const [step] = ofKind(code, "conditional");
    expect(step?.test?.branch).toBe("false");
    expect(step?.test?.reason.join()).toContain(reason);
  });

  test("takes both branches for any", () => {
    const steps = stepsIn(
      "type Is<T> = T extends string ? 1 : 2; type Result = Is<any>;",
    );
    expect(steps[2]?.test?.branch).toBe("both");
    expect(steps[2]?.explanation).toContain("both branches");
    expect(
      steps.slice(3).map(({ caption, label }) => [caption, label]),
    ).toEqual([
      ["then", "1"],
      ["else", "2"],
    ]);
  });

  test("says when it was decided before its arguments were known", () => {
    const [step] = ofKind(
      `type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
       type Outer<T> = Same<{ a: T }, { a: 1 }>;
       type Result = Outer<1>;`,
      "conditional",
    );
    expect(step).toMatchObject({
      value: { text: "false" },
      test: { branch: "false" },
    });
    expect(step?.explanation).toContain("still generic");
  });

  test("is not distributed over an empty intersection in a tail call", () => {
    const steps = stepsIn(
      `type Inner<T> = T extends string ? "tested" : 2;
       type Outer<T> = T extends unknown ? Inner<T & { a: 2 }> : never;
       type Result = Outer<{ a: 1 }>;`,
    );
    const values = steps
      .filter(({ role }) => role === "result")
      .map(({ value }) => value.text);
    expect(values).toEqual(Array(5).fill('"tested"'));
  });

  test("is decided for a union that reduces to one member", () => {
    const [step] = ofKind(
      `${first}type Result = First<({ a: 1 } & { a: 2 }) | [1]>;`,
      "conditional",
    );
    expect(step?.test?.branch).toBe("true");
  });

  test("is deferred on the parameter that it tests", () => {
    const [step] = ofKind(
      "type Result<A, B> = [A[]] extends [B] ? 1 : 2;",
      "conditional",
    );
    expect(step?.deferredOn).toEqual(["A", "B"]);
    const [other] = ofKind(
      "type Result<A, B> = B extends string ? A : 2;",
      "conditional",
    );
    expect(other).toMatchObject({
      deferredOn: ["B"],
      test: { branch: "neither" },
    });
    expect(other?.explanation).toContain("deferred until `B` is known");
  });
});

describe("distribution", () => {
  const words = "type Words<T> = T extends string ? T : never;";

  test("has a child for each member, and marks those that vanish", () => {
    const members = stepsIn(`${words} type Result = Words<"a" | 1>;`).filter(
      ({ role }) => role === "member",
    );
    expect(members.map(({ caption, vanished }) => [caption, vanished])).toEqual(
      [
        ['for T = "a"', undefined],
        ["for T = 1", true],
      ],
    );
  });

  test.each([
    ["never", 0, "the union with no members"],
    ["boolean", 2, "the two members `false` and `true`"],
  ])("explains %s", (type, childCount, explanation) => {
    const [step] = ofKind(
      `${words} type Result = Words<${type}>;`,
      "distribution",
    );
    expect(step?.childCount).toBe(childCount);
    expect(step?.explanation).toContain(explanation);
  });

  test("pages 5,000 members, and folds their union", () => {
    const union = Array.from(
      { length: 5000 },
      (_, index) => `"m${index}"`,
    ).join(" | ");
    const tracer = traceOf(`${words} type Result = Words<${union}>;`);
    const { value, childCount } = tracer.step([0, 0]) ?? expect.fail();
    expect(childCount).toBe(5000);
    expect(value.text).toMatch(/^"m0" \| .{140,160} … \(5,000 members\)$/);
    expect(tracer.unfold(value.fold ?? -1)).toBe(union);
    expect(tracer.children([0, 0])).toHaveLength(50);
    expect(tracer.children([0, 0], 4999)).toMatchObject([
      { path: [0, 0, 4999], value: { text: '"m4999"' } },
    ]);
  });
});

describe("a mapped type", () => {
  const rows = (code: string): unknown[] =>
    ofKind(code, "key").map(({ key, value }) => [
      key?.from.text,
      key?.to?.text,
      key?.modifiers.join(),
      value.text,
    ]);

  test("has each key's new name, modifiers and value", () => {
    expect(
      rows(`type Up<T> = { [K in keyof T as K extends "c" ? never : Uppercase<K & string>]: [T[K]] };
            type Result = Up<{ readonly a: 1; b?: 2; c: 3 }>;`),
    ).toEqual([
      ['"a"', '"A"', "readonly", "[1]"],
      ['"b"', '"B"', "optional", "[2 | undefined] | undefined"],
      ['"c"', undefined, "", "never"],
    ]);
  });

  test("goes through a tuple's elements", () => {
    expect(rows("type Result = Required<[1, 2?, ...3[]]>;")).toEqual([
      ['"0"', '"0"', "", "1"],
      ['"1"', '"1"', "", "2"],
      ["number", "number", "rest", "3"],
    ]);
  });

  test("passes a primitive through, and distributes over a union", () => {
    const steps = ofKind("type Result = Partial<string | { a: 1 }>;", "mapped");
    expect(
      steps.map(({ value, childCount }) => [value.text, childCount]),
    ).toEqual([
      ["string", 0],
      ["{ a?: 1 | undefined; }", 1],
    ]);
  });
});

test.each([
  ['A["k"]', ["A = { k: 1; }"], "1"],
  ["keyof A", ["A = { k: 1; }"], '"k"'],
  ["`${B}!`", ['B = "b"'], '"b!"'],
  ["[...C, B]", ["C = [0]", 'B = "b"'], '[0, "b"]'],
  ["B & string", ['B = "b"'], '"b"'],
  ["B | C", ['B = "b"', "C = [0]"], '[0] | "b"'],
  ["Uppercase<B>", ['B = "b"'], '"B"'],
])("%s has its operands and its result", (body, operands, value) => {
  const [step] = ofKind(
    `type Op<A extends { k: 1 }, B extends string, C extends 0[]> = ${body};
     type Result = Op<{ k: 1 }, "b", [0]>;`,
    "operation",
  );
  expect([plain(step?.operands), step?.value.text]).toEqual([operands, value]);
});

describe("recursion", () => {
  test("in tail position is a loop, however long", () => {
    const tracer = traceOf(
      `type Count<N, Done extends 0[] = []> = Done["length"] extends N ? "done" : Count<N, [...Done, 0]>;
       type Result = Count<200>;`,
    );
    expect(tracer.step([0, 0])).toMatchObject({
      kind: "loop",
      columns: ["N", "Done"],
      childCount: 201,
    });
    expect(
      tracer.children([0, 0], 0, 3).map((round) => plain(round.arguments)),
    ).toEqual([
      ["N = 200", "Done = [] by default"],
      ["N = 200", "Done = [0]"],
      ["N = 200", "Done = [0, 0]"],
    ]);
    expect(tracer.children([0, 0, 200, 0]).at(-1)?.label).toBe('"done"');
  });

  test("is not run again for an early round of a long loop", () => {
    const tracer = traceOf(
      `type Count<N, Done extends 0[] = []> = Done["length"] extends N ? "done" : Count<N, [...Done, 0]>;
       type Result = Count<200>;`,
    );
    const { checker } = tracer.root.session;
    tracer.step([0, 0]);
    const before = checker.getInstantiationCount();
    expect(tracer.children([0, 0, 1, 0]).at(-1)).toMatchObject({
      kind: "next",
      value: { text: '"done"' },
    });
    expect(checker.getInstantiationCount() - before).toBeLessThan(200);
  });

  test("through a second alias is one loop", () => {
    const steps = stepsIn(
      `type Even<L> = L extends [0, ...infer R] ? Odd<R> : true;
       type Odd<L> = L extends [0, ...infer R] ? Even<R> : false;
       type Result = Even<[0, 0, 0, 0, 0]>;`,
    );
    const rounds = steps.filter(({ kind }) => kind === "round");
    expect(rounds.flatMap((round) => plain(round.arguments))).toEqual([
      "L = [0, 0, 0, 0, 0]",
      "L = [0, 0, 0]",
      "L = [0]",
    ]);
    expect(steps.at(-1)?.label).toBe("false");
  });

  test.each(["Self<[T]>", "Self<[T]> | 1"])(
    "that is circular, as in %s, stops at once",
    (body) => {
      const tracer = traceOf(`type Self<T> = ${body}; type Result = Self<0>;`);
      expect(tracer.origin([])?.explanation).toContain(
        "defined in terms of itself",
      );
    },
  );

  test("that runs away in a generic definition says so", () => {
    const steps = stepsOf(
      traceOf(
        "type Deep<T> = T extends unknown ? [1, ...Deep<[T]>] : []; type Result = Deep<0>;",
      ),
      4,
    );
    expect(steps[3]?.limit?.explanation).toContain("in the definition itself");
  });

  test("of errors is not opened without end", () => {
    const tracer = traceOf(
      "type Self<T> = { 0: Self<[T]> }[T extends 1 ? never : 0]; type Result = Self<0>;",
    );
    expect(stepsOf(tracer, 2000).length).toBeLessThan(2000);
  });

  test("in an object type stops where it repeats", () => {
    const steps = stepsIn(
      "type Tree<T> = { below: Tree<T>[] }; type Result = Tree<1>;",
    );
    expect(steps.map(({ kind }) => kind)).toEqual([
      "alias",
      "alias",
      "operation",
      "operation",
      "repeat",
    ]);
  });

  const pingPong =
    "type Ping<T> = T extends string ? Pong<`${T}a`> : 1; type Pong<T> = T extends string ? Ping<T> : 2;";
  test.each([
    [
      `${pingPong} type Result = [Ping<''>];`,
      ["Ping", "Pong"],
      "1,000 tail calls",
    ],
    [
      `${pingPong} type Earlier = [Ping<''>]; type Result = [Ping<''>];`,
      ["Ping", "Pong"],
      "1,000 tail calls",
    ],
    [
      "type Deep<T> = T extends string ? [1, ...Deep<`${T}a`>] : []; type Result = Deep<''>;",
      ["Deep"],
      "100 instantiations deep",
    ],
  ])(
    "that ends in TS2589 names its chain and first rounds: %s",
    (code, chain, cause) => {
      const { limit } =
        stepsOf(traceOf(code), 3).find((step) => step.limit) ?? {};
      expect(limit?.chain).toEqual(chain);
      expect(limit?.explanation).toContain(cause);
      expect(limit?.rounds.slice(0, 3).flatMap(plain)).toEqual([
        'T = ""',
        'T = "a"',
        'T = "aa"',
      ]);
    },
  );
});

test("a call has its inferred arguments, and its return type under them", () => {
  const [, call, returned] = stepsIn(
    `${first}interface Maker<Tag> { make<const List>(list: List): [Tag, First<List>] }
     declare const maker: Maker<"tag">;
     const Result = maker.make([1] as [1]);`,
  );
  expect(plain(call?.arguments)).toEqual(["List = [1] by inference"]);
  expect(returned).toMatchObject({
    caption: "returns",
    role: "result",
    value: { text: '["tag", 1]' },
  });
});

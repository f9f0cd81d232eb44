import { expect, test } from "vitest";
import { compileOnDisk } from "../../tools/compiler/disk.js";
import { costOfFiles } from "../../tools/trace/cost.js";
import type { Cost } from "../../tools/trace/step.js";
import { compileForTracing, smallOptions, traceOf } from "./support.js";

const code = `type Cheap<T> = { held: T };
type Count<N, Done extends 0[] = []> = Done["length"] extends N ? Done : Count<N, [...Done, 0]>;
type Start<N> = N extends number ? Count<N> : never;
type Result = Cheap<Start<50>>;
const lengths = ["a"].map((text) => text.length);
export {};`;

const sumOf = ({ bills }: Cost) =>
  bills.reduce((sum, bill) => sum + bill.instantiations, 0);

test("a trace's bills sum to its count, dearest first, each with its place", () => {
  const cost = traceOf(code).cost();
  expect(sumOf(cost)).toBe(cost.instantiations);
  const counts = cost.bills.map(({ instantiations }) => instantiations);
  expect(counts).toEqual(counts.toSorted((a, b) => b - a));
  expect(cost.bills[0]).toMatchObject({ name: "Count", line: 2 });
  expect(cost.bills[0]?.file).toMatch(/traced\.ts$/);
});

test("a tail call is billed to the alias that is called", () => {
  const billFor = (size: string) =>
    traceOf(code.replace("50", size))
      .cost()
      .bills.find(({ name }) => name === "Start")?.instantiations;
  expect(billFor("50")).toBeGreaterThan(0);
  expect(billFor("200")).toBe(billFor("50"));
});

test.each([
  ["aliases and a call", { "a.ts": code }],
  ["two files", { "a.ts": code, "b.ts": code.replace("50", "9") }],
  [
    "the package",
    {
      "a.ts": `import type { UnionToArray } from "type-anatomy"; export type A = UnionToArray<"b" | "a" | "c">;`,
    },
  ],
  [
    "a runaway",
    {
      "a.ts":
        "type Deep<T> = T extends string ? [1, ...Deep<`${T}a`>] : []; export type A = Deep<''>;",
    },
  ],
])("the bills for %s sum to an unmodified compiler's count", (_, sources) => {
  const options = { ...smallOptions, lib: ["lib.es2022.d.ts"] };
  const others = Object.keys(sources).slice(1);
  const plain = compileOnDisk(sources, options);
  const { program } = plain;
  for (const name of Object.keys(sources)) {
    program.getSemanticDiagnostics(plain.fileOf(name));
  }
  const traced = compileForTracing(sources, options);
  const cost = costOfFiles(traced.program, [
    traced.fileOf("a.ts"),
    ...others.map(traced.fileOf),
  ]);
  expect(cost.instantiations).toBeGreaterThan(100);
  expect(cost.instantiations).toBe(program.getInstantiationCount());
  expect(sumOf(cost)).toBe(cost.instantiations);
});

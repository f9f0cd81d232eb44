import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { DependencyCycle } from "type-anatomy/services";

test("gives the path of a cycle", () => {
  expectTypeOf<DependencyCycle<{ a: ["b"]; b: ["a"] }>>().toEqualTypeOf<
    ["a", "b", "a"]
  >();
  expectTypeOf<
    DependencyCycle<{ a: ["c"]; b: ["a"]; c: ["b"] }>
  >().toEqualTypeOf<["a", "c", "b", "a"]>();
  expectTypeOf<DependencyCycle<{ a: ["a"] }>>().toEqualTypeOf<["a", "a"]>();
});

test("gives never where there is none", () => {
  expectTypeOf<DependencyCycle<{}>>().toEqualTypeOf<never>();
  expectTypeOf<DependencyCycle<{ a: [] }>>().toEqualTypeOf<never>();
  expectTypeOf<
    DependencyCycle<{ a: ["b"]; b: ["c"]; c: [] }>
  >().toEqualTypeOf<never>();
  expectTypeOf<DependencyCycle<{ a: ["elsewhere"] }>>().toEqualTypeOf<never>();
});

test("does not take a diamond for a cycle", () => {
  expectTypeOf<
    DependencyCycle<{ a: ["b", "c"]; b: ["d"]; c: ["d"]; d: [] }>
  >().toEqualTypeOf<never>();
});

test("leaves out what leads to the cycle, and what hangs off it", () => {
  expectTypeOf<
    DependencyCycle<{ a: ["b"]; b: ["x"]; x: ["y"]; y: ["x"] }>
  >().toEqualTypeOf<["x", "y", "x"]>();
  expectTypeOf<
    DependencyCycle<{ a: []; b: ["a"]; x: ["b", "y"]; y: ["a", "c", "x"] }>
  >().toEqualTypeOf<["x", "y", "x"]>();
});

test("picks among cycles by name, whatever the order of declaration", () => {
  expectTypeOf<
    DependencyCycle<{ q: ["q"]; p: ["m"]; n: ["m"]; m: ["p", "n"] }>
  >().toEqualTypeOf<["m", "n", "m"]>();
});

test("takes interfaces, readonly lists, arrays and optional entries", () => {
  interface Graph {
    readonly a: readonly ["b"];
    b?: ("c" | "a")[];
    c?: [];
  }
  expectTypeOf<DependencyCycle<Graph>>().toEqualTypeOf<["a", "b", "a"]>();
  expectTypeOf<
    DependencyCycle<{ a: ["b"] | [] | undefined; b: ["a"?] }>
  >().toEqualTypeOf<["a", "b", "a"]>();
});

test("reads numeric keys as text, and Object's members as plain names", () => {
  expectTypeOf<DependencyCycle<{ 1: ["2"]; 2: ["1"] }>>().toEqualTypeOf<
    ["1", "2", "1"]
  >();
  expectTypeOf<
    DependencyCycle<{ valueOf: ["toString"] }>
  >().toEqualTypeOf<never>();
});

test("searches each member of a union", () => {
  expectTypeOf<
    DependencyCycle<{ a: ["a"] } | { b: ["b"] } | { c: [] }>
  >().toEqualTypeOf<["a", "a"] | ["b", "b"]>();
});

test("does not vouch for a graph whose names it cannot read", () => {
  expectTypeOf<DependencyCycle<{ a: string[] }>>().toEqualTypeOf<string[]>();
  expectTypeOf<DependencyCycle<{ a: [`b${string}`] }>>().toEqualTypeOf<
    string[]
  >();
  expectTypeOf<DependencyCycle<Record<string, ["a"]>>>().toEqualTypeOf<
    string[]
  >();
  expectTypeOf<DependencyCycle<{ a: any }>>().toEqualTypeOf<string[]>();
  expectTypeOf<DependencyCycle<any>>().toEqualTypeOf<string[]>();
});

test("works in generic code", () => {
  type Start<Graph extends Record<string, string[]>> = [
    ...DependencyCycle<Graph>,
    "end",
  ];
  expectTypeOf<Start<{ a: ["a"] }>>().toEqualTypeOf<["a", "a", "end"]>();
});

test("rejects an entry that is not a list of names", () => {
  type Good = DependencyCycle<{ a: ["b"] }>;
  // @ts-expect-error A lone name is not a list.
  type Bad = DependencyCycle<{ a: "b" }>;
});

test("a name that leads nowhere hides no cycle", () => {
  expectTypeOf<
    DependencyCycle<{ a: ["b"]; b: []; y: ["z"]; z: ["y"] }>
  >().toEqualTypeOf<["y", "z", "y"]>();
});

test("a name may have any character", () => {
  expectTypeOf<
    DependencyCycle<{ café: ["tea"]; tea: ["café"] }>
  >().toEqualTypeOf<["café", "tea", "café"]>();
});

import { expect, test } from "vitest";
import { limits } from "../../tools/bench/limits.js";
import type { LimitRow, Row } from "../../tools/bench/results.js";
import { merge, select, type Selection } from "../../tools/bench/select.js";

const all: Selection = {
  playground: true,
  command: true,
  mutation: true,
  limits,
  cases: ["small", "large"].map((input) => ({
    type: "Sort",
    input,
    timeoutSeconds: 1,
    sources: { ours: "a", peer: "b" },
  })),
};

const row = (input: string, library: string, outcome: string): Row => ({
  type: "Sort",
  input,
  library,
  version: "7.1",
  outcome,
});

test("texts select cases, libraries, limits, the playground and the command", () => {
  expect(select(all, ["large", "peer", "KeysOfTypes in inline"])).toEqual({
    playground: false,
    command: false,
    mutation: false,
    limits: [
      expect.objectContaining({ type: "KeysOfTypes", unit: "inline models" }),
    ],
    cases: [{ ...all.cases[0], sources: { peer: "b" } }, all.cases[1]],
  });
  expect(select(all, ["Playground", "Command", "Mutation"])).toEqual({
    playground: true,
    command: true,
    mutation: true,
    limits: [],
    cases: [],
  });
});

test("a text that finds nothing is an error, even beside one that does", () => {
  expect(() => select(all, ["large", "lrage"])).toThrow('Nothing has "lrage"');
});

test("fresh figures replace their own rows, and no others", () => {
  const limit = (unit: string, rightSeconds: number): LimitRow => ({
    type: "KeysOfTypes",
    unit,
    cause: "",
    rightAt: 1,
    rightSeconds,
    errorAt: 2,
    errorSeconds: 0,
    codes: [],
  });
  const saved = {
    limits: [
      limit("named models", 1),
      limit("inline models", 1),
      limit("gone", 1),
    ],
    rows: [
      row("gone", "ours", "old"),
      row("large", "ours", "old"),
      row("large", "peer", "old"),
    ],
  };
  const fresh = {
    limits: [limit("inline models", 2)],
    rows: [row("large", "peer", "new"), row("small", "ours", "new")],
  };
  expect(merge(all, saved, fresh)).toEqual({
    limits: [limit("named models", 1), limit("inline models", 2)],
    rows: [
      row("small", "ours", "new"),
      row("large", "ours", "old"),
      row("large", "peer", "new"),
    ],
  });
});

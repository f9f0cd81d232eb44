import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readText } from "../../tools/compiler/disk.js";
import { readFlags } from "../../tools/compiler/flags.js";
import { readLines } from "../../tools/compiler/notation.js";
import { defaultOptions } from "../../tools/compiler/options.js";
import { parse } from "../../tools/compiler/syntax.js";
import { readExports } from "../../tools/declarations/exports.js";
import { declaredBy } from "../../tools/compiler/top-level.js";
import {
  exerciseNames,
  exercisesFolder,
  readExercise,
} from "../../tools/exercises/catalogue.js";
import { fromRoot } from "../../tools/paths.js";
import { prepareSnippet } from "../../tools/snippets/prepare.js";
import { proveCalls } from "./call-proof.js";
import { prove, type Claim, type Proof } from "./proof.js";
import { typeFestUses } from "./type-fest.js";
import { validatorCalls } from "./validators.js";

const mostSteps = 200_000;
const options = { ...defaultOptions, lib: ["lib.es2022.d.ts"] };

function expectSound(proofs: readonly Proof[], leastBranches: number): void {
  const total = (key: "steps" | "branches"): number =>
    proofs.reduce((sum, proof) => sum + proof[key], 0);
  expect(proofs.flatMap(({ faults }) => faults)).toEqual([]);
  expect(proofs.flatMap(({ cut }) => cut)).toEqual([]);
  expect(total("branches")).toBeGreaterThan(leastBranches);
}

test("each result in the doc example of each export", () => {
  const examples = readExports().flatMap(({ name, examples }) => {
    const blocks = examples.flatMap((example) => example.blocks);
    return blocks.map((block, index) => {
      const code = prepareSnippet(block);
      const file = `${name}-${index}.example.ts`;
      const claims = readLines(code).flatMap(({ query }) =>
        query?.target === undefined
          ? []
          : [{ file, target: { position: query.target } }],
      );
      return { name, file, code, claims, settings: readFlags(code).options };
    });
  });
  const traced = examples.filter(({ claims }) => claims.length > 0);
  expect(new Set(traced.map(({ name }) => name))).toEqual(
    new Set(readExports().map(({ name }) => name)),
  );
  const keyOf = (settings: object): string => JSON.stringify(settings);
  const distinct = new Map(
    traced.map(({ settings }) => [keyOf(settings), settings]),
  );
  const proofs = Array.from(distinct, ([key, settings]) => {
    const batch = traced.filter((each) => keyOf(each.settings) === key);
    const sources = Object.fromEntries(
      batch.map(({ file, code }) => [file, code]),
    );
    return prove(
      sources,
      settings,
      batch.flatMap(({ claims }) => claims),
      mostSteps,
    );
  });
  expectSound(proofs, 1000);
});

test("each exercise's solution, by itself and under its assertions", () => {
  const sources = {
    "solved/assert.ts": readText(path.join(exercisesFolder, "assert.ts")),
  };
  const claims: Claim[] = [];
  for (const name of exerciseNames()) {
    const { solution, checks } = readExercise(name);
    const [answer, assertions] = [
      `solved/${name}/starter.ts`,
      `solved/${name}/checks.ts`,
    ];
    Object.assign(sources, { [answer]: solution, [assertions]: checks });
    claims.push(
      { file: assertions, target: { name: "Checks" } },
      ...parse(solution)
        .statements.flatMap(declaredBy)
        .map(({ text }) => ({ file: answer, target: { name: text } })),
    );
  }
  expectSound([prove(sources, options, claims, mostSteps)], 1000);
});

test("types of type-fest", () => {
  const sources = Object.fromEntries(
    Object.entries(typeFestUses).map(([name, given]) => [
      `${name}.use.ts`,
      `import type { ${name} } from "type-fest";\ntype Result = ${name}<${given}>;`,
    ]),
  );
  const claims = Object.keys(sources).map((file) => ({
    file,
    target: { name: "Result" },
  }));
  expect(claims.length).toBeGreaterThanOrEqual(40);
  const proof = prove(sources, options, claims, mostSteps);
  expect(proof.erring).toEqual([]);
  expectSound([proof], 1000);
});

test("the type arguments and the overload of each call in the examples", () => {
  const names = fs
    .readdirSync(fromRoot("examples"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `examples/${name.replaceAll(path.sep, "/")}`);
  const proof = proveCalls(
    Object.fromEntries(names.map((name) => [name, readText(fromRoot(name))])),
    { ...defaultOptions, types: ["node"] },
  );
  expect(proof.faults).toEqual([]);
  expect(proof.inferences).toBeGreaterThan(1000);
  expect(proof.choices).toBeGreaterThan(100);
});

test.each(Object.entries(validatorCalls))(
  "the type arguments and the overload of each call in %s",
  (name, code) => {
    const proof = proveCalls({ [name]: code }, defaultOptions);
    expect(proof.faults).toEqual([]);
    expect(proof.failures).toBe(0);
    expect(proof.inferences).toBeGreaterThan(10);
    expect(proof.choices).toBeGreaterThan(5);
  },
);

import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import {
  readEntries,
  readEveryVersion,
} from "../../tools/declarations/exports.js";
import { mirroredTestOf } from "../../tools/declarations/mirror.js";
import { pathFrom } from "../../tools/declarations/project.js";
import { fromRoot, root } from "../../tools/paths.js";
import { assertionsIn } from "./assertions.js";
import { filesUnder, importsOf, read } from "./files.js";

const present = filesUnder("type-tests");
const mirrors = [
  ...new Set(readEveryVersion().map(({ file }) => mirroredTestOf(file))),
];
const assertions = new Map(
  mirrors
    .filter((file) => present.includes(file))
    .map((file) => [file, assertionsIn(read(file))]),
);

test("an assertion counts only if it is exact and reaches the type", () => {
  const source = `
    import type { Direct, Aliased as Other, Loose, Negated, Unused } from "kit";
    declare const value: Other;
    type Idle = Unused;
    expectTypeOf<Direct>().toEqualTypeOf<typeof value>();
    expectTypeOf<Loose>().toExtend<object>();`;
  const exact = new Set(["Direct", "Aliased"]);
  expect(assertionsIn(source)).toEqual({ exact, rejects: false });
  expect(
    assertionsIn(`${source} expectTypeOf<Negated>().not.toEqualTypeOf<1>();`),
  ).toEqual({ exact, rejects: true });
});

test("every file with a public export has its mirrored test", () => {
  expect(mirrors.filter((file) => !present.includes(file))).toEqual([]);
});

test("every type test mirrors a file of types/", () => {
  const possible = filesUnder("types").map(mirroredTestOf);
  const strays = present
    .filter((file) => file.endsWith(".test-d.ts"))
    .filter(
      (file) => !possible.includes(file.replace(/\.[\w-]+(?=\.test-d)/, "")),
    );
  expect(strays).toEqual([]);
});

test("every export is named in an exact assertion of its mirrored test", () => {
  const untested = readEveryVersion().filter(
    ({ name, file }) => !assertions.get(mirroredTestOf(file))?.exact.has(name),
  );
  expect(untested.map(({ name }) => name)).toEqual([]);
});

test("every mirrored test has a rejection", () => {
  expect(mirrors.filter((file) => !assertions.get(file)?.rejects)).toEqual([]);
});

test("a mirrored test, which users copy, imports only the package and the test tools", () => {
  const entries = readEntries().map(({ specifier }) => specifier);
  const allowed = ["expect-type", "vitest", ...entries];
  const others = [...assertions.keys()].flatMap((file) =>
    importsOf(file)
      .filter((name) => !allowed.includes(name))
      .map((name) => `${file}: ${name}`),
  );
  expect(others).toEqual([]);
});

function filesOfConfig(file: string): string[] {
  const json: unknown = ts.parseConfigFileTextToJson(file, read(file)).config;
  const folder = path.dirname(fromRoot(file));
  const { fileNames } = ts.parseJsonConfigFileContent(json, ts.sys, folder);
  return fileNames.map((name) => pathFrom(root, name)).sort();
}

// Vitest reports a failing type test as passed when the tsconfig leaves it out.
test("every type test in the repository is inside its tsconfig", () => {
  const all = filesUnder(".").sort();
  const vitest = all.filter((file) => file.endsWith(".test-d.ts"));
  expect(filesOfConfig("type-tests/tsconfig.json")).toEqual(vitest);
  expect(filesOfConfig("type-tests/tsconfig.5.0.json")).toEqual(
    vitest.filter((file) => !file.endsWith(".arktype.test-d.ts")),
  );
  expect(filesOfConfig("type-tests/tsd/tsconfig.json")).toEqual(
    all.filter((file) => file.endsWith(".tsd.ts")),
  );
});

test("no file of type-tests/ escapes the runners by its name", () => {
  const sources = present.filter((file) => /\.[cm]?tsx?$/.test(file));
  const imported = sources.flatMap((file) => importsOf(file));
  const idle = sources.filter(
    (file) =>
      !/\.(test-d|tsd)\.ts$/.test(file) &&
      !imported.includes(file.replace(/(\.d)?\.ts$/, ".js")),
  );
  expect(idle).toEqual([]);
});

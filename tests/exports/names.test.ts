import { expect, test } from "vitest";
import { parse } from "../../tools/compiler/syntax.js";
import {
  findExports,
  readShortVersions,
} from "../../tools/declarations/exports.js";
import { declaredBy } from "../../tools/compiler/top-level.js";
import { filesUnder, read } from "./files.js";

/** Each top-level name that is declared in several of these files. */
function clashesIn(texts: Readonly<Record<string, string>>): string[] {
  const homes = new Map<string, Set<string>>();
  for (const [file, source] of Object.entries(texts))
    for (const { text } of parse(source).statements.flatMap(declaredBy))
      homes.set(text, (homes.get(text) ?? new Set<string>()).add(file));
  return Array.from(homes)
    .filter(([, files]) => files.size > 1)
    .map(([name, files]) => `${name}: ${[...files].join(", ")}`);
}

test("a name that two files declare is found, and an import of it is not", () => {
  expect(
    clashesIn({
      a: "type Walk = 1; export type Step = 2;",
      b: 'import type { Step } from "a"; interface Walk {}',
    }),
  ).toEqual(["Walk: a, b"]);
});

test("a name means one thing in types/, so rename or share a second one", () => {
  const files = filesUnder("types").filter((file) => file.endsWith(".d.ts"));
  const texts = Object.fromEntries(files.map((file) => [file, read(file)]));
  // A short version has the name of its full type, so that one can replace the other.
  const twins = readShortVersions().flatMap(({ name, file }) =>
    findExports([name]).map(
      (full) => `${name}: ${[full.file, file].sort().join(", ")}`,
    ),
  );
  expect(clashesIn(texts).sort()).toEqual(twins.sort());
});

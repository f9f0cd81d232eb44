import { expect, test } from "vitest";
import {
  findExports,
  preferShort,
  readShortVersions,
  type PublicExport,
} from "../../tools/declarations/exports.js";
import { headlineTypes } from "../../tools/declarations/headline.js";
import { runCopy } from "../../cli/src/copy.js";
import { extract } from "../../tools/extract/extract.js";
import { temporaryFolder } from "../extract/fixture.js";

const required = ({ name, typeParameters }: PublicExport) => [
  name,
  typeParameters.filter((one) => !one.default).map((one) => one.name),
];

test("each headline type has a short version, with its required parameters", () => {
  const full = findExports(headlineTypes.toSorted());
  expect(readShortVersions().map(required)).toEqual(full.map(required));
});

test("--short prints the short version, and its absence the full type", () => {
  const print = (...flags: string[]) => runCopy(["KeysOfTypes", ...flags], ".");
  expect(print("--short")).toBe(extract(["KeysOfTypes"], preferShort()));
  expect(print("--short")).toContain("This is the short version.");
  expect(print()).not.toContain("This is the short version.");
});

test("--short writes files that cannot be taken for the full type's", () => {
  const write = (...names: string[]) =>
    runCopy(
      [...names, "--short", "--out", ".", "--with-tests"],
      temporaryFolder(),
    ).match(/[\w.-]+\.ts$/gm);
  expect(write("Methods")).toEqual([
    "methods-short.ts",
    "methods-short.test-d.ts",
  ]);
  expect(write("Methods", "KeysOfTypes")?.[0]).toBe("type-anatomy-short.ts");
});

test("--short refuses a type that has no short version", () => {
  expect(() => runCopy(["Methods", "Entity", "--short"], ".")).toThrow(
    /^Entity has no short version.\nLeave out --short, or name only these: KeysOfTypes, /,
  );
});

import { expect, test } from "vitest";
import {
  readEveryVersion,
  type PublicExport,
} from "../../tools/declarations/exports.js";

function namesWithout(has: (item: PublicExport) => boolean): string[] {
  return readEveryVersion().flatMap((item) => (has(item) ? [] : item.name));
}

test("every export has a doc comment", () => {
  expect(namesWithout(({ doc }) => doc.description !== "")).toEqual([]);
});

test("every type parameter has a @typeParam, and none is stale", () => {
  const described = ({ doc, typeParameters }: PublicExport) =>
    typeParameters.every(({ description }) => description) &&
    doc.tags.filter(({ name }) => name === "typeParam").length ===
      typeParameters.length;
  expect(namesWithout(described)).toEqual([]);
});

test("every export has an example that imports its entry and states a result", () => {
  const statedResult = /^\s*\/\/\s*\^\?\s*(?:\/\/\s*)?\w/m;
  const exemplified = ({ entry, examples }: PublicExport) =>
    examples
      .flatMap(({ blocks }) => blocks)
      .some(
        (code) => code.includes(`from "${entry}"`) && statedResult.test(code),
      );
  expect(namesWithout(exemplified)).toEqual([]);
});

import js from "@eslint/js";
import { Linter } from "eslint";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import { siteFilesOf } from "../../.vitepress/copy/files.js";
import { choicesOf, sourceOf } from "../../.vitepress/copy/offers.js";
import { releasedSets } from "../../.vitepress/copy/released-sets.js";
import { runProject } from "../../tools/compiler/run.js";
import { readExports } from "../../tools/declarations/exports.js";
import { extract } from "../../tools/extract/extract.js";
import { everyDownload } from "./downloads.js";
import { emptyProject } from "./fixture.js";

const downloads = everyDownload();
const byName = new Map(downloads);

test("one name means one content", () => {
  const clashes = downloads.filter(([name, text]) => byName.get(name) !== text);
  expect(clashes.map(([name]) => name)).toEqual([]);
  expect(byName.get("keys-of-types.ts")).toBe(extract(["KeysOfTypes"]));
  expect(byName.get("keys-of-types-set.ts")).toBe(
    extract(["KeysOfTypes", "Entity"]),
  );
});

test("a page cannot take a type away from a released address", () => {
  const smaller = { id: "deep-dives/services", names: ["ServiceContainer"] };
  expect(() => siteFilesOf([...releasedSets, smaller], "/")).toThrow(
    "The address deep-dives/services has to keep DependencyCycle.",
  );
});

test("a reference page's examples compile against its last choice", async () => {
  const files = readExports().flatMap(({ name, slug, examples }) => {
    const offer = choicesOf({ id: slug, names: [name] }).at(-1);
    const blocks = examples.flatMap((example) => example.blocks);
    return [
      [`${slug}/copy.ts`, offer ? extract(offer.names, sourceOf(offer)) : ""],
      ...blocks.map((block, index) => [
        `${slug}/example-${index}.ts`,
        block.replace(/"type-anatomy[^"]*"/g, '"./copy.js"'),
      ]),
    ] as [string, string][];
  });
  const folder = emptyProject(
    Object.fromEntries(files),
    ["@standard-schema/spec", "zod", "valibot"],
    {
      noUnusedLocals: false,
      lib: ["es2022", "dom"],
    },
  );
  const { ok, output } = await runProject("7.1", folder);
  expect({ ok, output }).toEqual({ ok: true, output: "" });
});

function problemsIn(name: string, text: string): string[] {
  const config = [
    js.configs.recommended,
    ...tseslint.configs.recommended,
    { linterOptions: { reportUnusedDisableDirectives: "error" } },
  ] as Linter.Config[];
  return new Linter()
    .verify(text, config, name)
    .map(({ line, ruleId, message }) => `${name}:${line} ${ruleId ?? message}`);
}

test("every download passes the recommended rules of typescript-eslint", () => {
  expect([...byName].flatMap(([name, text]) => problemsIn(name, text))).toEqual(
    [],
  );
});

test("a copy has an exception only where it would break the rule", () => {
  const idle = [...byName]
    .filter(
      ([name, text]) => !name.includes(".test-") && text.includes("/* eslint"),
    )
    .filter(
      ([name, text]) =>
        problemsIn(name, text.replace(/\/\* eslint .*/, "")).length === 0,
    );
  expect(idle.map(([name]) => name)).toEqual([]);
});

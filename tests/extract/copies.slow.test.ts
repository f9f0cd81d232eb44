import ts from "typescript";
import { expect, test } from "vitest";
import { runProject } from "../../tools/compiler/run.js";
import type { Files } from "../../tools/compiler/scratch.js";
import {
  preferShort,
  readEveryVersion,
  readExports,
  type PublicExport,
} from "../../tools/declarations/exports.js";
import { headlineTypes } from "../../tools/declarations/headline.js";
import { repository } from "../../tools/declarations/project.js";
import { copyOf, extract } from "../../tools/extract/extract.js";
import { filesOf } from "../../tools/extract/files.js";
import { emptyProject } from "./fixture.js";

const spec = "@standard-schema/spec";
const all = readEveryVersion();

const sourceOf = ({ entry }: PublicExport) =>
  entry.endsWith("/short") ? preferShort() : repository();

function importsIn(text: string): string[] {
  return ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
}

test.each(headlineTypes)("the copy of %s has no import", (name) => {
  expect(importsIn(extract([name]))).toEqual([]);
});

test("a copy imports at most the Standard Schema types, and then says so", () => {
  for (const { name } of all) {
    const { text, packages } = copyOf([name]);
    expect([[], [spec]], name).toContainEqual(packages);
    expect(importsIn(text), name).toEqual(packages);
    expect(text.includes(`// This file needs ${spec}`), name).toBe(
      packages.length > 0,
    );
  }
});

// Each copy is a module that imports no other, so one run checks each alone.
test.for(["5.0", "7.1"] as const)(
  "on TypeScript %s, every copy compiles alone",
  async (version) => {
    const files = {
      ...Object.fromEntries(
        all.map((item) => [
          `${item.slug}.ts`,
          extract([item.name], sourceOf(item)),
        ]),
      ),
      "everything.ts": extract(readExports().map(({ name }) => name)),
    };
    const folder = emptyProject(files, [spec], { verbatimModuleSyntax: true });
    const { ok, output } = await runProject(version, folder);
    expect({ ok, output }).toEqual({ ok: true, output: "" });
  },
);

/** Each export with its tests, in a folder of its own; equal ones only once. */
function copiesWithTests(): Files {
  const distinct = new Map<string, [string, string][]>();
  for (const item of all) {
    const { name, slug } = item;
    const files = Object.entries(
      filesOf([name], { withTests: true }, sourceOf(item)).files,
    );
    const content = files
      .flatMap(([, text]) => text.replaceAll(`./${slug}.js`, "").split("\n\n"))
      .map((block) => block.trim());
    distinct.set(
      content.sort().join(),
      files.map(([file, text]) => [`${slug}/${file}`, text]),
    );
  }
  return Object.fromEntries([...distinct.values()].flat());
}

test.for(["5.0", "7.1"] as const)(
  "on TypeScript %s, every copy passes its copied tests",
  async (version) => {
    const packages = [spec, "expect-type", "vitest"];
    const folder = emptyProject(copiesWithTests(), packages, {});
    const { ok, output } = await runProject(version, folder);
    expect({ ok, output }).toEqual({ ok: true, output: "" });
  },
);

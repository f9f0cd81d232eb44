import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import cli from "../../cli/package.json" with { type: "json" };
import types from "../../package.json" with { type: "json" };
import { readText } from "../../tools/compiler/disk.js";
import { pathFrom } from "../../tools/declarations/project.js";
import { fromRoot, root } from "../../tools/paths.js";

/** The folders, two levels deep, that the files of `folder` import from. */
function importedBy(folder: string): string[] {
  const folders = fs
    .readdirSync(fromRoot(folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => fromRoot(folder, name))
    .flatMap((file) =>
      Array.from(
        readText(file).matchAll(/ from "(\.[^"]+)";$/gm),
        ([, to = ""]) =>
          pathFrom(root, path.resolve(file, "..", to)).split("/"),
      ),
    )
    .filter((parts) => parts.length > 2)
    .map((parts) => parts.slice(0, 2).join("/"));
  return [...new Set(folders)].filter((each) => each !== folder).sort();
}

const shared = [
  "command",
  "compiler",
  "declarations",
  "extract",
  "mutation",
  "trace",
].map((name) => `tools/${name}`);

test("the command rests on the shared tools, and those on nothing else", () => {
  expect(
    [...new Set(["cli/src", ...shared].flatMap(importedBy))].sort(),
  ).toEqual(shared);
  expect(importedBy("tools/compiler")).toEqual(["tools/command"]);
});

test("the command has the version of the types, and the TypeScript that the patch fits", () => {
  expect(cli.version).toBe(types.version);
  expect(cli.dependencies.typescript).toBe(types.devDependencies.typescript);
});

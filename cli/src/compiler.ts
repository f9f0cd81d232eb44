import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { compileFunction } from "node:vm";
import type ts from "typescript";
import { fromRoot } from "../../tools/paths.js";
import { patchCompiler } from "../../tools/trace/patch.js";

function load(): typeof ts {
  const filename = createRequire(fromRoot("package.json")).resolve(
    "typescript",
  );
  const run = compileFunction(
    patchCompiler(fs.readFileSync(filename, "utf8")),
    ["module", "require", "__filename", "__dirname"],
    { filename },
  ) as (...given: unknown[]) => void;
  const module = { exports: {} };
  run(module, createRequire(filename), filename, path.dirname(filename));
  return module.exports as typeof ts;
}

/**
 * TypeScript 6.0, patched in memory. The packed command has no other. In a clone it
 * is a second copy, which numbers nodes on its own, so the two must share no parsed file.
 */
export const tracingCompiler: typeof ts = load();

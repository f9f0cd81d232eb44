import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { compileFunction } from "node:vm";
import type ts from "typescript";
import { patchCompiler } from "../patch.js";

function load(): typeof ts {
  const filename = createRequire(import.meta.url).resolve("typescript");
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
 * A second copy of TypeScript 6.0, patched in memory. Each copy numbers nodes
 * and symbols on its own, so the two must never share a parsed file.
 */
export const tracingCompiler: typeof ts = load();

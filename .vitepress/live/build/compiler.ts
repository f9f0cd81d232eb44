import { createHash } from "node:crypto";
import fs from "node:fs";
import type { Plugin } from "vitepress";
import { fromRoot } from "../../../tools/paths.js";
import { patchCompiler } from "../../../tools/trace/patch.js";

/** Makes `typescript` the tracer's patched copy, in whatever bundle it joins. */
export function patchedCompiler(): Plugin {
  const version = createHash("sha256")
    .update(fs.readFileSync(fromRoot("tools/trace/patch.ts")))
    .digest("hex")
    .slice(0, 10);
  return {
    // The development server keeps its bundle for as long as this name stays.
    name: `type-anatomy:patched-compiler-${version}`,
    load: {
      filter: { id: /[\\/]typescript[\\/]lib[\\/]typescript\.js$/ },
      handler: (file) => patchCompiler(fs.readFileSync(file, "utf8")),
    },
  };
}

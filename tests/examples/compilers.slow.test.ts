import { expect, test } from "vitest";
import { versions } from "../../tools/compiler/matrix.js";
import { runProject } from "../../tools/compiler/run.js";
import { withScratch } from "../../tools/compiler/scratch.js";
import { fromRoot } from "../../tools/paths.js";

const tsconfig = JSON.stringify({
  extends: fromRoot("tsconfig.base.json"),
  compilerOptions: { lib: ["es2023", "dom", "dom.iterable"], types: ["node"] },
  include: [fromRoot("examples")],
  exclude: [fromRoot("examples/**/*.test.ts")],
});

// The examples need 5.4: the library of 5.0 has no `URL.canParse`, for one.
test.for(versions.filter((version) => version !== "5.0"))(
  "on TypeScript %s, the examples compile",
  async (version) => {
    const { ok, output } = await withScratch(
      { "tsconfig.json": tsconfig },
      (folder) => runProject(version, folder),
    );
    expect({ ok, output }).toEqual({ ok: true, output: "" });
  },
);

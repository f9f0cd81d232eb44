import fs from "node:fs";
import tsd, { formatter } from "tsd";
import { expect, test } from "vitest";
import { fromRoot, root } from "../tools/paths.js";

// tsd takes its options from package.json. It needs `node16` to find the package by name.
test("tsd finds the errors that a consumer sees, and no others", async () => {
  const testFiles = fs
    .readdirSync(fromRoot("type-tests/tsd"))
    .filter((name) => name.endsWith(".tsd.ts"))
    .map((name) => `type-tests/tsd/${name}`);
  expect(testFiles).not.toEqual([]);
  const diagnostics = await tsd({
    cwd: root,
    typingsFile: "types/index.d.ts",
    testFiles,
  });
  expect(diagnostics, formatter(diagnostics)).toEqual([]);
});

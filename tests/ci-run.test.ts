import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { withScratch } from "../tools/compiler/scratch.js";
import { fromRoot } from "../tools/paths.js";

/** Runs the script with an npm that only reports its calls, and fails at one. */
function ciRun(steps: string[], failingCall = "") {
  const stubs = {
    npm: `#!/bin/sh\necho "npm $*"\n[ "$*" != "${failingCall}" ]`,
    npx: "#!/bin/sh",
  };
  return withScratch(stubs, (folder) => {
    for (const name of Object.keys(stubs))
      fs.chmodSync(path.join(folder, name), 0o755);
    const { status, stdout, stderr } = spawnSync(
      "bash",
      [fromRoot(".ci/run"), ...steps],
      {
        env: { PATH: `${folder}:${process.env.PATH ?? ""}` },
        encoding: "utf8",
      },
    );
    const calls: string[] = stdout.match(/(?<=^npm ).*/gm) ?? [];
    const times = stdout.split("\n\n")[1]?.replace(/ +\d+ min \d\d s/g, " T");
    return { status, calls, times, stderr };
  });
}

describe.skipIf(process.platform === "win32")(".ci/run", () => {
  test("runs every check when no step is named", async () => {
    const { status, calls } = await ciRun([]);
    // `npm test` includes the type tests.
    const checks = Object.keys(manifest.scripts)
      .filter((name) => /^(?:lint|typecheck|test)/.test(name))
      .filter((name) => name !== "test:types");
    expect(status).toBe(0);
    expect(calls.toSorted()).toEqual(
      ["ci", ...checks.map((name) => `run ${name}`)].sort(),
    );
  });

  test("stops at a failure, and prints the times so far", async () => {
    expect(await ciRun(["lint", "test", "slow"], "run test")).toMatchObject({
      status: 1,
      calls: ["run lint", "run test"],
      times: "lint T\ntest T  failed\ntotal T\n",
    });
  });

  test("refuses an unknown step before it runs any", async () => {
    const { status, calls, stderr } = await ciRun(["lint", "tset"]);
    expect({ status, calls }).toEqual({ status: 2, calls: [] });
    expect(stderr).toContain('There is no step named "tset".');
  });
});

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { withScratch } from "../tools/compiler/scratch.js";
import { fromRoot } from "../tools/paths.js";

/**
 * Runs the script with an npm that only reports its calls, and fails at one.
 * The other programs that it can find only report theirs too.
 */
function ciRun(steps: string[], failingCall = "", programs = ["actionlint"]) {
  const stubs = {
    npm: `#!/bin/sh\necho "npm $*"\n[ "$*" != "${failingCall}" ]`,
    npx: "#!/bin/sh",
    dirname: '#!/bin/sh\necho "${1%/*}"',
    ...Object.fromEntries(
      programs.map((name) => [name, `#!/bin/sh\necho "${name} $*" >&2`]),
    ),
  };
  // A copy, so that what a real run has installed is not found.
  const files = {
    ...stubs,
    ".ci/run": fs.readFileSync(fromRoot(".ci/run"), "utf8"),
    "node_modules/.keep": "",
  };
  return withScratch(files, (folder) => {
    for (const name of Object.keys(stubs))
      fs.chmodSync(path.join(folder, name), 0o755);
    const { status, stdout, stderr } = spawnSync(
      "bash",
      ["-c", 'PATH=$0 "$BASH" "$0/.ci/run" "$@"', folder, ...steps],
      { encoding: "utf8" },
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

  test("installs actionlint from conda-forge only if there is none", async () => {
    const calls = ["run lint:workflows"];
    expect(
      await ciRun(["workflows"], "", ["actionlint", "micromamba"]),
    ).toMatchObject({ status: 0, calls, stderr: "" });

    const installed = await ciRun(["workflows"], "", ["micromamba"]);
    expect(installed).toMatchObject({ status: 0, calls });
    expect(installed.stderr).toMatch(
      /^micromamba create .* --override-channels --channel conda-forge actionlint=/,
    );
  });

  test("fails with the cure if it cannot get actionlint", async () => {
    const { status, calls, stderr } = await ciRun(["workflows"], "", []);
    expect({ status, calls }).toEqual({ status: 1, calls: [] });
    expect(stderr).toContain("Put actionlint on PATH, or micromamba");
  });

  test("refuses an unknown step before it runs any", async () => {
    const { status, calls, stderr } = await ciRun(["lint", "tset"]);
    expect({ status, calls }).toEqual({ status: 2, calls: [] });
    expect(stderr).toContain('There is no step named "tset".');
  });
});

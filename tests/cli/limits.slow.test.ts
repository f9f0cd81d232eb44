import { spawnSync } from "node:child_process";
import { afterAll, expect, test } from "vitest";
import type { Limits } from "../../cli/src/limits.js";
import { root } from "../../tools/paths.js";
import { endless } from "../compiler/kill.js";
import { project, removeProjects, tsconfig } from "./support.js";

afterAll(removeProjects);

const folder = project({
  "tsconfig.json": tsconfig(),
  "a.ts": endless,
  "loop.ts": `type Fill<Done extends 0[]> = Done["length"] extends 990 ? 990 : Fill<[...Done, 0]>;
export type Size = Fill<[]>;`,
});

function runUnder(limits: Limits, ...args: string[]) {
  const job = {
    args,
    terminal: { folder, width: 100, hasColours: false },
  };
  const code = `Promise.all([import("./cli/src/supervise.ts"), import("./tools/command/outcome.ts")]).then(
    ([{ supervise }, { runCommand }]) => runCommand(() => supervise(${JSON.stringify(job)}, ${JSON.stringify(limits)})));`;
  return spawnSync(process.execPath, ["--import", "tsx", "--eval", code], {
    cwd: root,
    encoding: "utf8",
  });
}

test.each<[Limits, string]>([
  [{ seconds: 11, megabytes: 4096 }, "Stopped after 11 seconds"],
  [{ seconds: 150, megabytes: 100 }, "Stopped at the limit of memory"],
])("a runaway type ends with a message under %j", (limits, message) => {
  const { status, stderr } = runUnder(limits, "cost", "a.ts");
  expect(status).toBe(2);
  expect(stderr).toContain(`${message}, while checking file 1 of 1, a.ts.`);
  if (limits.seconds === 11)
    expect(stderr).toMatch(/^10 s: checking file 1 of 1, a\.ts$/m);
});

test("a dear trace needs the memory of one checker, and not of two", () => {
  const { stdout } = runUnder(
    { seconds: 150, megabytes: 500 },
    "trace",
    "loop.ts",
    "Size",
  );
  expect(stdout).toMatch(/^Size {2}→ {2}990/);
});

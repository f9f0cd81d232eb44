import { spawnSync } from "node:child_process";
import { afterAll, expect, test } from "vitest";
import type { Limits } from "../../cli/src/limits.js";
import { root } from "../../tools/paths.js";
import { endless } from "../compiler/kill.js";
import { project, removeProjects, tsconfig } from "./support.js";

afterAll(removeProjects);

const folder = project({ "tsconfig.json": tsconfig(), "a.ts": endless });

test.each<[Limits, string]>([
  [{ seconds: 11, megabytes: 4096 }, "Stopped after 11 seconds"],
  [{ seconds: 150, megabytes: 100 }, "Stopped at the limit of memory"],
])("a runaway type ends with a message under %j", (limits, message) => {
  const job = {
    args: ["cost", "a.ts"],
    terminal: { folder, width: 100, hasColours: false },
  };
  const code = `Promise.all([import("./cli/src/supervise.ts"), import("./tools/command/outcome.ts")]).then(
    ([{ supervise }, { runCommand }]) => runCommand(() => supervise(${JSON.stringify(job)}, ${JSON.stringify(limits)})));`;
  const { status, stderr } = spawnSync(
    process.execPath,
    ["--import", "tsx", "--eval", code],
    { cwd: root, encoding: "utf8" },
  );
  expect(status).toBe(2);
  expect(stderr).toContain(`${message}, while checking file 1 of 1, a.ts.`);
  if (limits.seconds === 11)
    expect(stderr).toMatch(/^10 s: checking file 1 of 1, a\.ts$/m);
});

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { extract } from "../../tools/extract/extract.js";
import { root } from "../../tools/paths.js";
import { npmCommand } from "../package/install.js";
import { temporaryFolder } from "./fixture.js";

const npmRun = (cwd: string, ...args: string[]) =>
  spawnSync(
    ...npmCommand(
      "--prefix",
      root,
      "run",
      "--silent",
      "extract",
      "--",
      ...args,
    ),
    { cwd, encoding: "utf8" },
  );

test("prints the copy and nothing else", () => {
  expect(npmRun(root, "UnionToArray", "KeysOfTypes")).toMatchObject({
    status: 0,
    stdout: extract(["UnionToArray", "KeysOfTypes"]),
    stderr: "",
  });
});

test("takes --out from the user's folder", () => {
  const cwd = temporaryFolder();
  expect(npmRun(cwd, "UnionToArray", "--out", "copied").status).toBe(0);
  expect(fs.readdirSync(path.join(cwd, "copied"))).toEqual([
    "union-to-array.ts",
  ]);
});

test("fails on a misspelt name, with the nearest on standard error", () => {
  const { status, stdout, stderr } = npmRun(root, "UnionToAray");
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain("Did you mean UnionToArray");
});

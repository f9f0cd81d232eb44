import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { withScratch } from "../../tools/compiler/scratch.js";
import { fromRoot } from "../../tools/paths.js";

const run = (folder: string, ...args: string[]) =>
  spawnSync(
    process.execPath,
    ["--import", "tsx", fromRoot("tools/snippets/cli.ts"), ...args],
    { cwd: folder, encoding: "utf8" },
  );

const files = {
  "good.md": "```ts\ntype One = 1;\n//   ^? type One = 1\n```\n",
  "bad.d.ts": "/**\n * ```ts\n * type One = Missing;\n * ```\n */\n",
};

test("names the file and line of each fault, and exits with 1", () =>
  withScratch(files, (folder) => {
    expect(run(folder, ".")).toMatchObject({
      status: 1,
      stderr:
        "bad.d.ts:3: Undeclared error TS2304: Cannot find name 'Missing'.\n",
      stdout: "2 snippets in 2 files: 1 fault.\n",
    });
  }));

test("refuses a path that does not exist", () => {
  expect(run(fromRoot(), "nowhere.md")).toMatchObject({
    status: 2,
    stderr: "There is no file or folder nowhere.md.\n",
  });
});

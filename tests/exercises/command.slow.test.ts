import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { withScratch, writeFiles } from "../../tools/compiler/scratch.js";
import { exerciseCommand } from "../../tools/exercises/command.js";
import { root } from "../../tools/paths.js";
import {
  assert,
  cases,
  checks,
  pairsOnly,
  solution,
  starter,
} from "./fixture.js";

const files = {
  "assert.ts": assert,
  "first-1/README.md":
    "# First\n\nThe task.\n\n## Hint\n\nUse `infer`.\n\n## Solution\n\nWhy.\n",
  "first-1/starter.ts": starter,
  "first-1/solution.ts": solution,
  "first-1/checks.ts": checks,
  "first-1/cases.ts": cases,
};

/** Runs the command on a sealed exercise in which the reader made `edits`. */
const run = (args: string[], edits: Record<string, string> = {}) =>
  withScratch(files, (folder) => {
    exerciseCommand(["--seal"], folder);
    writeFiles(folder, edits);
    return exerciseCommand(args, folder);
  });

const solved = { "first-1/starter.ts": solution };

test("the starter fails, with the place of each failure", async () => {
  const { status, text } = await run(["first-1"]);
  expect(status).toBe(1);
  expect(text).toContain('checks.ts:5: Expected `"a"`, but got `unknown`.');
  expect(text).toContain("Not yet: first-1, First (0 of 3 assertions hold).");
});

test.each(["first-1", "exercises/first-1/"])(
  "%s passes once solved",
  async (name) => {
    expect(await run([name], solved)).toEqual({
      status: 0,
      text: "Passed: first-1, First (3 of 3 assertions hold).",
    });
  },
);

const marked = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;

test.each([
  ["UTF-8 with a mark", (text: string) => Buffer.from(marked(text))],
  ["UTF-16LE", (text: string) => Buffer.from(marked(text), "utf16le")],
  ["UTF-16BE", (text: string) => Buffer.from(marked(text), "utf16le").swap16()],
])("files saved as %s are read as tsc reads them", (_, encode) =>
  withScratch(files, (folder) => {
    exerciseCommand(["--seal"], folder);
    for (const [name, text] of Object.entries({ ...files, ...solved })) {
      fs.writeFileSync(path.join(folder, name), encode(text));
    }
    expect(exerciseCommand(["first-1"], folder).text).toMatch(/^Passed/);
  }),
);

test("a further case that fails is shown, with its place", async () => {
  const { status, text } = await run(["first-1"], {
    "first-1/starter.ts": pairsOnly,
  });
  expect(status).toBe(1);
  expect(text).toMatch(
    /cases.ts:10: A further case fails.[^]*First<Long>.*\n {2}Expected `{ id: 1; }`, but got `never`/,
  );
  expect(text).toContain("(3 of 3 assertions hold, but a further case fails).");
});

test("any is no pass", async () => {
  const answer = solution.replace("...unknown[]", "...any[]");
  const { status, text } = await run(["first-1"], {
    "first-1/starter.ts": answer,
  });
  expect(status).toBe(1);
  expect(text).toContain("starter.ts:2: `any` is no answer");
});

test.each([
  ["emptied", "first-1/checks.ts", ""],
  ["shortened", "first-1/checks.ts", checks.replace(/.*never.*\n/, "")],
  [
    "commented out",
    "first-1/checks.ts",
    checks.replace("  Expect", "// Expect"),
  ],
  ["changed", "first-1/checks.ts", checks.replaceAll('"a"', '"b"')],
  ["unchecked", "first-1/checks.ts", `// @ts-nocheck\n${checks}`],
  ["ignored", "first-1/checks.ts", checks.replace("expect-error", "ignore")],
  ["emptied further", "first-1/cases.ts", ""],
  ["rigged", "assert.ts", assert.replace(": false", ": true")],
])("%s assertions are no pass", async (_, file, text) => {
  const outcome = await run(["first-1"], { ...solved, [file]: text });
  expect(outcome.status).toBe(1);
  expect(outcome.text).toContain("assertions of first-1 have been changed");
});

test("a formatter may rewrite the assertions", async () => {
  const formatted = `// Mine.\n${checks}`
    .replaceAll('"', "'")
    .replaceAll(";\n", "\r\n");
  const edits = { ...solved, "first-1/checks.ts": formatted };
  expect((await run(["first-1"], edits)).status).toBe(0);
});

test("deleting the record of the assertions is no pass", async () => {
  const outcome = await run(["first-1"], { ...solved, "seals.json": "{}" });
  expect(outcome.status).toBe(1);
  expect(outcome.text).toContain("not on record");
});

test("--solutions checks the solutions", async () => {
  expect((await run(["--solutions"])).status).toBe(0);
  const broken = { "first-1/solution.ts": starter };
  expect((await run(["--solutions"], broken)).status).toBe(1);
});

test.each([
  [["--list"], 0, "first-1  First"],
  [["--help"], 0, "Usage: npm run exercise"],
  [["first-1", "--hint"], 0, "Use `infer`."],
  [[], 2, "Name an exercise."],
  [["frist-1"], 2, 'no exercise "frist-1". Did you mean first-1?'],
  [["--solve"], 2, "There is no option --solve"],
])("%j exits with %i", async (args, status, text) => {
  const outcome = await run(args);
  expect(outcome.text).toContain(text);
  expect(outcome.status).toBe(status);
});

test("a README without its parts is named", async () => {
  const outcome = await run(["first-1"], { "first-1/README.md": "# First\n" });
  expect(outcome.status).toBe(2);
  expect(outcome.text).toContain("README.md of first-1 needs");
});

test("the real command suggests names on standard error", () => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", "tsx", "tools/exercises/cli.ts", "methods-"],
    { cwd: root, encoding: "utf8" },
  );
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain("Did you mean methods-1, methods-2 or methods-3?");
});

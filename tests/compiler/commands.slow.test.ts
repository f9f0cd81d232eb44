import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { withScratch } from "../../tools/compiler/scratch.js";
import { fromRoot, root } from "../../tools/paths.js";
import { npmCommand } from "../package/install.js";
import { killing, lastWords } from "./kill.js";

function npmRun(args: readonly string[], env: Record<string, string>) {
  const { status, stdout, stderr } = spawnSync(
    ...npmCommand("run", "--silent", "--", ...args),
    {
      cwd: root,
      env: { ...process.env, ...env },
      encoding: "utf8",
    },
  );
  return { failed: status !== 0, output: stdout + stderr };
}

const failureWith = (text: string) => ({
  failed: true,
  output: expect.stringContaining(text) as string,
});

test.for([
  ["the type check's tsc", "/tsc", ["typecheck"]],
  ["vue-tsc", "vue-tsc", ["typecheck"]],
  ["an exercise's compiler", "exercises", ["exercise", "methods-1"]],
  ["the snippets' compiler", "snippets", ["docs:check", "README.md"]],
  ["tsd", "workers", ["test", "--project=runtime", "tests/tsd.test.ts"]],
  [
    "the installed package's compiler",
    "typescript-5.4",
    ["test:slow", "tests/package/", "-t=5\\.4"],
  ],
] as const)("the command fails if %s is killed", ([, script, args]) => {
  expect(npmRun(args, killing(script))).toEqual(failureWith(lastWords));
});

test("extract fails and writes nothing if its compiler is killed", () =>
  withScratch({}, (folder) => {
    const args = ["extract", "UnionToArray", "--out", folder];
    expect(npmRun(args, killing("cli/src"))).toEqual(failureWith(lastWords));
    expect(fs.readdirSync(folder)).toEqual([]);
  }));

const noTypeWasChecked = failureWith("The compiler was killed");

test("the type tests fail if the compiler is killed", () => {
  const args = ["test", "--project=types-6.0"];
  expect(npmRun(args, killing("/tsc"))).toEqual(noTypeWasChecked);
});

test("the guide's cure works in a reader's project, which needs it", async () => {
  const read = (file: string) => fs.readFileSync(fromRoot(file), "utf8");
  const guide = read("docs/guide/type-tests.md");
  const [, plugin = ""] = /^<<< \.\.\/\.\.\/(\S+)/m.exec(guide) ?? [];
  const [, config = ""] =
    /^```js\n(\/\/ vitest\.config\.mjs\n[^]*?)```/m.exec(guide) ?? [];
  const files = {
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify({
      extends: fromRoot("tsconfig.base.json"),
      include: ["*.test-d.ts"],
    }),
    "require-answer.mjs": read(plugin),
    "vitest.config.mjs": config,
    "bare.config.js": "export default {};",
    "a.test-d.ts": `import { expectTypeOf } from "expect-type";
      declare function test(name: string, body: () => void): void;
      test("one", () => { expectTypeOf<1>().toEqualTypeOf<1>(); });`,
  };
  await withScratch(files, (folder) => {
    const args = ["test", "--typecheck", `--root=${folder}`];
    const passed = {
      failed: false,
      output: expect.stringContaining("1 passed") as string,
    };
    expect(npmRun(args, {})).toEqual(passed);
    expect(npmRun(args, killing("/tsc"))).toEqual(noTypeWasChecked);
    // When this fails, Vitest has mended the fault, and the cure can go.
    const bare = [...args, "--config=bare.config.js"];
    expect(npmRun(bare, killing("/tsc"))).toEqual(passed);
  });
});

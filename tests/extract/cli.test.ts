import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { runCopy } from "../../cli/src/copy.js";
import { extract } from "../../tools/extract/extract.js";
import { fixture, lines, temporaryFolder } from "./fixture.js";

const typeTest = (copy: string, extra: string) =>
  lines(
    `import { expectTypeOf } from "expect-type";`,
    `import type { KeyList, Other as Renamed } from "${copy}";`,
    `type Far = import("${extra}").FarAway;`,
    `expectTypeOf<KeyList>().not.toEqualTypeOf<"kit" | Renamed | Far>();`,
  );

const files = {
  "types/index.d.ts": `export * from "./keys.js"; export * from "./other.js";`,
  "types/keys.d.ts": `export type KeyList = 1;\nexport type KeySet = 2;`,
  "types/other.d.ts": `export type Other = 3;`,
  "types/extra/index.d.ts": `import type { Spec } from "spec";\nexport type FarAway = Spec;`,
  "type-tests/keys.test-d.ts": typeTest("kit", "kit/extra"),
};

function setUp(overrides = {}) {
  const project = fixture({ ...files, ...overrides });
  const cwd = temporaryFolder();
  return {
    project,
    cwd,
    run: (...args: string[]) => runCopy(args, cwd, project),
    read: (file: string) => fs.readFileSync(path.join(cwd, file), "utf8"),
  };
}

test("--list gives every name with its entry", () => {
  expect(setUp().run("--list")).toBe(
    lines("KeyList  kit", "KeySet   kit", "Other    kit", "FarAway  kit/extra"),
  );
});

test.each(["--help", "-h"])("%s explains every option", (flag) => {
  const help = setUp().run(flag);
  for (const option of [
    "--short",
    "--out",
    "--with-tests",
    "--force",
    "--list",
  ]) {
    expect(help).toContain(`\n  ${option} `);
  }
});

test("--out names the file after one type, or after the package", () => {
  const { project, cwd, run, read } = setUp();
  expect(run("KeyList", "--out", "a/b")).toBe(
    lines(`Wrote ${path.join(cwd, "a/b/key-list.ts")}`),
  );
  expect(read("a/b/key-list.ts")).toBe(extract(["KeyList"], project));
  expect(run("KeyList", "FarAway", "--out=.")).toContain("npm install spec");
  expect(read("kit.ts")).toBe(extract(["KeyList", "FarAway"], project));
});

test("--with-tests leaves the copy as it is, and gives the tests what else they import", () => {
  const { project, cwd, run, read } = setUp();
  const output = run("KeyList", "KeySet", "--out", ".", "--with-tests");
  expect(fs.readdirSync(cwd)).toEqual([
    "key-list.test-d.ts",
    "kit.test-types.ts",
    "kit.ts",
  ]);
  expect(read("key-list.test-d.ts")).toContain(
    lines(
      `declare const expectTypeOf: typeof import("expect-type").expectTypeOf;`,
      `import type { KeyList } from "./kit.js";`,
      `import type { Other as Renamed } from "./kit.test-types.js";`,
      `type Far = import("./kit.test-types.js").FarAway;`,
      `expectTypeOf<KeyList>().not.toEqualTypeOf<"kit" | Renamed | Far>();`,
    ),
  );
  expect(read("kit.ts")).toBe(extract(["KeyList", "KeySet"], project));
  expect(read("kit.test-types.ts")).toBe(
    extract(["Other", "FarAway"], project),
  );
  expect(output).toContain(
    "npm install --save-dev typescript expect-type spec\n",
  );
});

test("the tests' other types use the copy, and hold no second one", () => {
  const { run, read } = setUp({
    "types/other.d.ts": `import type { KeyList } from "./keys.js";\nexport type Other = [KeyList];`,
  });
  run("KeyList", "--out", ".", "--with-tests");
  const others = read("key-list.test-types.ts");
  expect(others).toContain(`import type { KeyList } from "./key-list.js";`);
  expect(others).not.toContain("type KeyList =");
});

test("--with-tests marks the declarations that noUnusedLocals would report", () => {
  const source = lines(
    "export type Shared = 1;",
    "type Used = 1;",
    "test(() => {",
    "  type Idle<A, B = 1> = [A, B, Used, Idle<A>[]]; // Kept.",
    "  let written = 1, read = 2;",
    "  written = { read }.read;",
    "  function over(): void;",
    "  function over() {}",
    "});",
  );
  const { run, read } = setUp({ "type-tests/other.test-d.ts": source });
  run("Other", "--out", ".", "--with-tests");
  const [, copied, footer] = read("other.test-d.ts").split("\n\n");
  expect(`${copied ?? ""}\n`).toBe(
    source
      .replace("// Kept.\n", "$&  markUsed<Idle<never>>();\n")
      .replace("read = 2;\n", "$&  markUsed<typeof written>();\n")
      .replace("over() {}\n", "$&  markUsed<typeof over>();\n"),
  );
  expect(footer).toContain("declare function markUsed");
});

test("one file in the way stops all writing, until --force", () => {
  const { cwd, run, read } = setUp();
  const args = ["KeyList", "--out", ".", "--with-tests"];
  fs.writeFileSync(path.join(cwd, "key-list.test-d.ts"), "mine");
  expect(() => run(...args)).toThrow(
    "key-list.test-d.ts already exists. Pass --force",
  );
  expect(fs.readdirSync(cwd)).toEqual(["key-list.test-d.ts"]);
  expect(read("key-list.test-d.ts")).toBe("mine");
  run(...args, "--force");
  expect(read("key-list.test-d.ts")).toContain("expectTypeOf");
});

test("--force replaces neither a folder by a file nor a file by a folder", () => {
  const { cwd, run } = setUp();
  fs.mkdirSync(path.join(cwd, "other.ts"));
  fs.writeFileSync(path.join(cwd, "file"), "");
  expect(() => run("Other", "--out", ".", "--force")).toThrow("is a folder.");
  expect(() => run("Other", "--out", "file", "--force")).toThrow(
    "is not a folder.",
  );
});

test.each([
  ["", "Name at least one type."],
  ["keylist --out .", `no export "keylist". Did you mean KeyList?`],
  ["far-away", "Did you mean FarAway?"],
  [
    "Othr Away",
    `Did you mean Other?\nkit has no export "Away". Did you mean FarAway?`,
  ],
  ["Other --with-test", "no option --with-test. Did you mean --with-tests?"],
  ["Other --out", "argument missing"],
  ["Other --out=", "--out needs a folder."],
  ["Other --with-tests", "needs --out DIR."],
  ["Other --force", "without --out DIR."],
  ["Other --list", "--list takes no other arguments."],
  ["Other --out . --with-tests", "type-tests/other.test-d.ts is missing."],
])("refuses `%s`", (command, message) => {
  const { cwd, run } = setUp();
  expect(() => run(...command.split(" ").filter(Boolean))).toThrow(message);
  expect(fs.readdirSync(cwd)).toEqual([]);
});

test.each([
  [`import "./support.js";`, "cannot import another file."],
  [`import type * as kit from "kit";`, "must import the types by name."],
])("refuses to copy a test with `%s`", (source, message) => {
  const { run } = setUp({ "type-tests/other.test-d.ts": source });
  expect(() => run("Other", "--out", ".", "--with-tests")).toThrow(message);
});

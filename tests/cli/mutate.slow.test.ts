import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { runMutate } from "../../cli/src/mutate/command.js";
import type { MutationReport } from "../../cli/src/mutate/report.js";
import { folderOf, versions } from "../../tools/compiler/matrix.js";
import { fromRoot } from "../../tools/paths.js";
import { blocksOf } from "../extract/new-project.js";
import { project, removeProjects, tsconfig } from "./support.js";

afterAll(removeProjects);

const types = `export type First<List> = List extends readonly [infer Head, ...unknown[]]
  ? Head
  : undefined;
`;
const testOf = (from: string) => `import { expectTypeOf } from "expect-type";
import type { First } from "${from}";
expectTypeOf<First<[1, 2]>>().toEqualTypeOf<1>();
expectTypeOf<First<[]>>().toEqualTypeOf<undefined>();
`;
const options = {
  strict: true,
  lib: ["es2020"],
  module: "esnext",
  moduleResolution: "bundler",
  skipLibCheck: true,
};
const hole = "drop readonly from readonly [infer Head, ...unknown[]]";

const projectWith = (files: Parameters<typeof project>[0] = {}) =>
  project({
    "tsconfig.json": tsconfig(options),
    "node_modules/typescript": { link: folderOf("7.1") },
    "node_modules/expect-type": { link: fromRoot("node_modules/expect-type") },
    "src/types.ts": types,
    "test/first.test-d.ts": testOf("../src/types.js"),
    ...files,
  });

const mutate = (folder: string, ...args: string[]) =>
  runMutate(args, { folder, width: 100, hasColours: false });

async function reportOf(folder: string, ...args: string[]) {
  const { status, text } = await mutate(folder, ...args, "--json");
  if (status === 2) throw new Error(text);
  return JSON.parse(text) as MutationReport;
}

const usual = {
  caught: 5,
  neverEnded: 0,
  survived: 1,
  equivalent: 0,
  doesNotCompile: 1,
};

test("it prints each survivor's place and diff, then the counts, and writes nothing", async () => {
  const folder = projectWith();
  const times = () =>
    [".", "src", "src/types.ts", "test"].map(
      (name) => fs.statSync(path.join(folder, name)).mtimeMs,
    );
  const before = times();
  const { status, text } = await mutate(
    folder,
    "src/types.ts",
    "--tests",
    "test/**/*.test-d.ts",
  );
  expect(status).toBe(0);
  expect(text.replaceAll("\\", "/")).toMatchInlineSnapshot(`
    "src/types.ts:1:40 drop readonly from readonly [infer Head, ...unknown[]]
    - export type First<List> = List extends readonly [infer Head, ...unknown[]]
    + export type First<List> = List extends  [infer Head, ...unknown[]]

    Catch a survivor with a test. If it means the same, say why above its declaration:
    // equivalent mutant: drop readonly from readonly [infer Head, ...unknown[]] -- <reason>

        5 caught by a test
        1 survived
        1 did not compile, which counts for nothing
    Score: 83.3%, by test/first.test-d.ts on TypeScript 7.1.2"
  `);
  expect(times()).toEqual(before);
});

test.for([...versions, "7.0"] as const)(
  "it uses the project's own TypeScript %s",
  async (version) => {
    const link =
      version === "7.0"
        ? fromRoot("node_modules/typescript-7.0")
        : folderOf(version);
    const report = await reportOf(
      projectWith({ "node_modules/typescript": { link } }),
      "src/types.ts",
    );
    expect(report.typescript.slice(0, 3)).toBe(version);
    expect(report).toMatchObject({
      counts: usual,
      score: 83.3,
      survivors: [{ line: 1, column: 40, change: hole }],
    });
  },
);

test.for([
  [
    "Expect<Equal>",
    `type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Expect<Check extends true> = Check;
export type Check = Expect<Equal<First<readonly [1]>, 1>>;`,
  ],
  [
    "@ts-expect-error",
    `// @ts-expect-error\nexport const wrong: First<readonly [1]> = undefined;`,
  ],
  [
    "Vitest",
    `import { expectTypeOf } from "vitest";\nexpectTypeOf<First<readonly [1]>>().toEqualTypeOf<1>();`,
  ],
])("an assertion of %s catches the survivor", async ([, check = ""]) => {
  const folder = projectWith({
    "node_modules/vitest": { link: fromRoot("node_modules/vitest") },
    "test/more.ts": `import type { First } from "../src/types.js";\n${check}`,
  });
  expect(await reportOf(folder, "src/types.ts")).toMatchObject({
    survivors: [],
    score: 100,
  });
});

test("it follows names through an index, and leaves out the tests of other types", async () => {
  const folder = projectWith({
    "src/index.ts": `export * from "./types.js";\nexport type { Other } from "./other.js";`,
    "src/other.ts": "export type Other = 1;",
    "test/first.test-d.ts": testOf("../src/index.js"),
    "test/other.test-d.ts": `import type { Other } from "../src/index.js";\nexport const broken: Other = 2;`,
    "test/whole.test-d.ts": `import type * as All from "../src/index.js";\nexport type One = All.First<[1]>;`,
  });
  const { tests, counts } = await reportOf(folder, "src/types.ts");
  expect(tests.map((file) => path.basename(file))).toEqual([
    "first.test-d.ts",
    "whole.test-d.ts",
  ]);
  expect(counts).toEqual(usual);
});

test("it takes a .d.ts under skipLibCheck, tests outside the tsconfig, and noUnusedLocals", async () => {
  const folder = projectWith({
    "tsconfig.json": tsconfig(
      { ...options, noUnusedLocals: true, rootDir: "src" },
      { include: ["src"] },
    ),
    "src/box.d.ts": "export type Label<Name> = Uppercase<Name & string>;",
    "src/sizes.ts": "type Small = 1;\nexport type Size = Small | 2;",
    "test/box.ts": `import type { Label } from "../src/box.js";
import type { Size } from "../src/sizes.js";
export const label: Label<"a"> = "A", size: Size = 2;`,
  });
  const { counts, survivors } = await reportOf(
    folder,
    "src/box.d.ts",
    "src/sizes.ts",
    "--tests",
    "test/box.ts",
  );
  expect(counts).toMatchObject({ caught: 1, doesNotCompile: 1 });
  expect(survivors.map(({ change }) => change)).toEqual([
    "drop Name from Name & string",
    "drop Small from Small | 2",
  ]);
});

test("a file may be its own test, and may declare globals", async () => {
  const folder = projectWith({
    "src/own.ts": "export type Size = 1 | 2;\nexport const size: Size = 2;",
    "src/global.d.ts": "type Way = 'up' | 'down';",
    "test/way.ts": "export const way: Way = 'up';",
  });
  for (const args of [
    ["src/own.ts", "--tests", "src/own.ts"],
    ["src/global.d.ts"],
  ])
    expect((await reportOf(folder, ...args)).counts).toMatchObject({
      caught: 1,
      survived: 1,
    });
});

test("--min-score fails under the score, and a mark lifts it", async () => {
  const statusAt = async (folder: string, score: string) =>
    (await mutate(folder, "src/types.ts", "--min-score", score)).status;
  const plain = projectWith();
  expect([
    await statusAt(plain, "83.3"),
    await statusAt(plain, "83.4"),
  ]).toEqual([0, 1]);

  const marks = `// equivalent mutant: ${hole} -- No list here is readonly.\n// equivalent mutant: drop it -- Gone.\n`;
  const marked = projectWith({ "src/types.ts": marks + types });
  expect(await reportOf(marked, "src/types.ts")).toMatchObject({
    counts: { survived: 0, equivalent: 1 },
    score: 100,
    caveats: [
      expect.stringMatching(/types\.ts:2: This mark names no survivor/),
    ],
  });
});

test.for([
  [
    "tests that fail unchanged",
    {
      "test/bad.ts": `import type { First } from "../src/types.js";\nconst é = "é", x: First<[1]> = 2;`,
    },
    [],
    /fail unchanged.*\n.*bad\.ts:2:16 TS2322: Type '2'/,
  ],
  [
    "a wrong tsconfig",
    { "tsconfig.json": tsconfig({ ...options, strikt: true }) },
    [],
    /TS502\d: Unknown compiler option 'strikt'/,
  ],
  [
    "tests that are not checked",
    { "test/first.test-d.ts": `// @ts-nocheck\n${testOf("../src/types.js")}` },
    [],
    /pass even if .*types\.ts is empty/,
  ],
  [
    "tsd",
    {
      "test/tsd.ts": `import { expectType } from "tsd";\nimport type { First } from "../src/types.js";`,
    },
    [],
    /tsd\.ts has assertions of tsd, which only their own runner/,
  ],
  [
    "TSTyche",
    {
      "test/a.tst.ts": `import { expect } from "tstyche";\nimport type { First } from "../src/types.js";`,
    },
    [],
    /assertions of tstyche/,
  ],
  [
    "no test",
    {
      "test/first.test-d.ts": "",
      "package.json": '{ "devDependencies": { "tsd": "1" } }',
    },
    [],
    /No file of tsconfig.json uses .* The project has tsd/,
  ],
  [
    "a glob that matches nothing",
    {},
    ["--tests", "spec/*.ts"],
    /No TypeScript file matches spec/,
  ],
  [
    "a mark with no reason",
    { "src/types.ts": `// equivalent mutant: ${hole}\n${types}` },
    [],
    /types\.ts:1: End this mark/,
  ],
  [
    "nothing to change",
    { "src/types.ts": "export type First<List> = List;" },
    [],
    /nothing to change/,
  ],
  ["a score over 100", {}, ["--min-score", "101"], /from 0 to 100, not "101"/],
  [
    "an old TypeScript",
    {
      "src/node_modules/typescript/package.json": '{ "version": "4.9.5" }',
      "src/tsconfig.json": "{}",
    },
    [],
    /4\.9\.5, and mutate needs 5\.0/,
  ],
] as const)("it gives no score for %s", async ([, files, args, message]) => {
  const { status, text } = await mutate(
    projectWith(files),
    "src/types.ts",
    ...args,
  );
  expect(text).toMatch(message);
  expect(status).toBe(2);
});

test("the guide shows what the command prints, and its assertion catches the survivor", async () => {
  const heading = "Find the holes in your tests";
  const [source = "", shown = "", cure = ""] = blocksOf(
    "type-tests",
    heading,
    "ts",
  );
  const check = shown.replace(
    /^type First.*/m,
    'import type { First } from "../src/types.js";',
  );
  const name = "test/first.test-d.mts";
  const files = {
    "src/types.ts": source,
    "test/first.test-d.ts": "",
    [name]: check,
  };
  const { text } = await mutate(projectWith(files), "src/types.ts");
  const [printed = ""] = blocksOf("type-tests", heading, "text");
  expect(text.replaceAll("\\", "/")).toBe(printed.trimEnd());

  const added = cure.split("// ---cut---\n").at(-1) ?? "";
  const cured = projectWith({ ...files, [name]: check + added });
  expect((await reportOf(cured, "src/types.ts")).score).toBe(100);
});

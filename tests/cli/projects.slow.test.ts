import { spawnSync } from "node:child_process";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { launcherOf, type Version } from "../../tools/compiler/matrix.js";
import { fromRoot } from "../../tools/paths.js";
import type { Cost } from "../../tools/trace/step.js";
import {
  project,
  removeProjects,
  reportOf,
  run,
  trace,
  tsconfig,
} from "./support.js";

afterAll(removeProjects);

function tsc(version: Version, cwd: string, ...args: string[]): string {
  const command = [launcherOf(version), ...args];
  return spawnSync(process.execPath, command, { cwd, encoding: "utf8" }).stdout;
}

/** Makes `tsc` print the type of `result`, in an error. */
const reveal = (code: string): string =>
  `${code}\nexport const probe: never = { result };`;

const references = (...paths: string[]) => ({
  references: paths.map((path) => ({ path })),
});
const solution = (...paths: string[]): string =>
  JSON.stringify({ files: [], ...references(...paths) });

test.each<[string, Version, string, Parameters<typeof project>[0], string]>([
  [
    "a referenced project with its own paths",
    "6.0",
    "app/a.ts",
    {
      "tsconfig.json": solution("app"),
      "app/tsconfig.json": tsconfig({}, references("../lib")),
      "app/a.ts": reveal(
        'import type { Id } from "../lib/index"; declare const result: Id;',
      ),
      "lib/tsconfig.json": tsconfig({
        composite: true,
        outDir: "../built",
        paths: { "@/*": ["./*"] },
      }),
      "lib/index.ts": 'export type { Id } from "@/id";',
      "lib/id.ts": "export type Id = 1;",
    },
    "1",
  ],
  [
    "a file that a Vite project reaches only by an import",
    "6.0",
    "shared/a.ts",
    {
      "tsconfig.json": solution("tsconfig.node.json", "tsconfig.app.json"),
      "tsconfig.node.json": tsconfig(
        { noEmit: true },
        { files: ["vite.config.ts"] },
      ),
      "tsconfig.app.json": tsconfig(
        { noEmit: true, noUncheckedIndexedAccess: true },
        { include: ["src"] },
      ),
      "vite.config.ts": "export {};",
      "src/main.ts": 'import "../shared/a";',
      "shared/a.ts": reveal(
        "declare const list: string[]; const result = list[0];",
      ),
    },
    "string | undefined",
  ],
  [
    "a pnpm workspace, whose tsconfig extends a package",
    "6.0",
    "app/a.tsx",
    {
      "tsconfig.json": solution("app"),
      "node_modules/.pnpm/base@1/node_modules/base/tsconfig.json": tsconfig({
        noUncheckedIndexedAccess: true,
        jsx: "preserve",
      }),
      "app/node_modules/base": {
        link: "node_modules/.pnpm/base@1/node_modules/base",
      },
      "rows/package.json": '{ "name": "rows", "types": "index.d.ts" }',
      "rows/index.d.ts": "export declare const rows: 1[];",
      "app/node_modules/rows": { link: "rows" },
      "app/tsconfig.json": '{ "extends": "base/tsconfig.json" }',
      "app/a.tsx": reveal(
        'import { rows } from "rows"; const result = rows[0];',
      ),
    },
    "1 | undefined",
  ],
  [
    "a project on TypeScript 5 that sets nothing",
    "5.9",
    "a.ts",
    {
      "tsconfig.json": "{}",
      "node_modules/typescript": {
        link: fromRoot("node_modules/typescript-5.9"),
      },
      "node_modules/@types/host/index.d.ts": "declare const host: 1 | null;",
      "node_modules/old/package.json":
        '{ "types": "main.d.ts", "exports": {} }',
      "node_modules/old/main.d.ts": "export type Old = 2;",
      "a.ts": reveal(`import type { Old } from "old";
        declare const result: [typeof host, Old, "at" extends keyof string ? "new" : "es5"];`),
    },
    '[1, 2, "es5"]',
  ],
  [
    "JavaScript with JSDoc",
    "6.0",
    "a.js",
    {
      "tsconfig.json": tsconfig({ checkJs: true, noEmit: true }),
      "a.js": `/** @template T @param {T} value @returns {T[]} */
        const wrap = (value) => [value];
        const result = wrap(1);
        /** @type {never} */
        export const probe = { result };`,
    },
    "number[]",
  ],
])("%s has the answer of its own tsc", (_, version, file, files, type) => {
  const folder = project(files);
  const { root, caveats } = reportOf(folder, file, "result");
  expect(root.value.text).toBe(type);
  expect(caveats).toEqual(
    version === "6.0"
      ? []
      : [
          "The project has TypeScript 5.9.3. This is the answer of 6.0.3, with the defaults of version 5.",
        ],
  );
  expect(tsc(version, folder, "--build")).toContain(
    `Type '{ result: ${type}; }' is not assignable to type 'never'`,
  );
});

test("a @typedef opens like an alias", () => {
  const folder = project({
    "a.js": `/**
 * @template List
 * @typedef {List extends [infer Head] ? Head : never} First
 */
/** @typedef {First<[]>} Lost */
/** @type {Lost} */
let lost;`,
  });
  for (const name of ["Lost", "lost"]) {
    expect(reportOf(folder, "a.js", name).answer[0]).toMatchObject({
      line: 3,
      text: expect.stringContaining(
        "false branch of `List extends [infer Head]`",
      ) as string,
    });
  }
});

test("an import that fails in another file is named as the cause", () => {
  const folder = project({
    "tsconfig.json": tsconfig(),
    "a.ts":
      'import type { Row } from "./b"; import "./style.css"; type Result = Row["id"];',
    "b.ts": 'import type { Id } from "./gone";\nexport type Row = { id: Id };',
  });
  const { answer, caveats } = reportOf(folder, "a.ts", "Result");
  expect(answer[0]?.text).toContain("Cannot find module './gone'");
  expect(caveats).toEqual([
    'b.ts:1: No types were found for "./gone", so all from it is `any`.',
  ]);
});

test("it says when a file is in no project, or a referenced one has other options", () => {
  const folder = project({
    "tsconfig.json": tsconfig({}, { include: ["src"], ...references("lib") }),
    "src/a.ts": 'export { first } from "../lib/first";',
    "lib/tsconfig.json": tsconfig({
      composite: true,
      noUncheckedIndexedAccess: true,
    }),
    "lib/first.ts": "export const first = [1][0];",
    "scripts/b.ts": "const one = 1;",
  });
  expect(trace(folder, "src/a.ts", "first").text).toContain(
    "tsconfig.json differs in noUncheckedIndexedAccess.",
  );
  expect(trace(folder, "scripts/b.ts", "one").text).toContain(
    "No project includes this file.",
  );
});

test("--project takes a folder", () => {
  const folder = project({
    "loose/tsconfig.json": tsconfig({ strict: false }, { files: ["../a.ts"] }),
    "a.ts": "type Result = 1 | null;",
  });
  expect(
    reportOf(folder, "a.ts", "Result", "--project", "loose"),
  ).toMatchObject({
    tsconfig: path.join(folder, "loose/tsconfig.json"),
    root: { value: { text: "1" } },
  });
});

const costly = project({
  "tsconfig.json": solution("one", "two"),
  "one/tsconfig.json": tsconfig({ noEmit: true }),
  "one/a.ts":
    'import type { Count } from "../count";\nexport type A = Count<20>;\nexport type B = Count<40>;',
  "two/tsconfig.json": tsconfig({ noEmit: true }),
  "two/a.ts":
    'import type { Count } from "../count";\nexport type C = Count<5>;',
  "count.ts":
    'export type Count<N, Done extends 0[] = []> = Done["length"] extends N ? Done : Count<N, [...Done, 0]>;',
});
const costOf = (...args: string[]): Cost =>
  JSON.parse(run(costly, "cost", ...args, "--json").text) as Cost;

test("the cost of a project is that of tsc, and names the places that use a declaration", () => {
  const [one = 0, two = 0] = ["one", "two"].map((name) =>
    Number(
      /Instantiations: +(\d+)/.exec(
        tsc("6.0", costly, "-p", name, "--extendedDiagnostics"),
      )?.[1],
    ),
  );
  expect(costOf("--project", "one").instantiations).toBe(one);
  const { instantiations, bills } = costOf();
  expect(instantiations).toBe(one + two);
  expect(bills.reduce((sum, bill) => sum + bill.instantiations, 0)).toBe(
    instantiations,
  );
  expect(bills.filter(({ name }) => name === "Count")).toHaveLength(1);
  expect(run(costly, "cost", "one/a.ts").text).toMatch(
    /^Cost: .*\n +[\d,]+ +Count +count\.ts:1\n +[\d,]+ from one.a\.ts:3\n +[\d,]+ from one.a\.ts:2\n/,
  );
});

test("--max fails a count that is over it, and no other", () => {
  const { instantiations } = costOf("one/a.ts");
  const under = (max: number | string, ...args: string[]) =>
    run(costly, "cost", "one/a.ts", `--max=${max}`, ...args);
  expect(under(instantiations).status).toBe(0);
  expect(under(instantiations - 1)).toMatchObject({
    status: 1,
    text: expect.stringContaining("That is 1 over the budget") as string,
  });
  expect(under(0, "--json").status).toBe(1);
  expect(under("many").status).toBe(2);
});

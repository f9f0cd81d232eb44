import { spawnSync } from "node:child_process";
import path from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { readText } from "../../tools/compiler/disk.js";
import { fromRoot, root } from "../../tools/paths.js";
import { runSubcommand } from "../../cli/src/commands.js";
import type { Outline } from "../../cli/src/print/outline.js";
import { npmCommand } from "../package/install.js";
import {
  project,
  removeProjects,
  reportOf,
  trace,
  tsconfig,
} from "./support.js";

afterAll(removeProjects);

const sizeOf = ({ children }: Outline): number =>
  children.reduce((sum, child) => sum + sizeOf(child), 1);

const code = `type Split<Text, Done extends string[] = []> =
  Text extends \`\${infer Head},\${infer Rest}\`
    ? Split<Rest, [...Done, Head]>
    : [...Done, Text];
type Parts = Split<"é,b">;
type First<List> = List extends [infer Head] ? Head : never;
type Lost = First<readonly [1]>;
type Many = Exclude<\`\${Digit}\${Digit}\${Digit}\`, "000">;
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Kept = { [Key in "a" | "b" as Exclude<Key, "b">]?: Key };
export {};
`;
const plain = project({
  "a.ts": code,
  "App.vue": "",
  "tsconfig.json": tsconfig(),
});

test.each(["Parts", "Lost", "Kept"])("prints the tree of %s", async (name) => {
  const { status, text } = trace(plain, "a.ts", name, "--steps", "500");
  expect(status).toBe(0);
  await expect(`${text}\n`).toMatchFileSnapshot(`output/${name}.txt`);
});

test("opens with the answer, and folds a library's steps", async () => {
  await expect(`${trace(plain, "a.ts", "Many").text}\n`).toMatchFileSnapshot(
    "output/Many.txt",
  );
});

test("fits a long trace with many errors in 60 lines, and says how to see more", () => {
  const keys = Array.from({ length: 80 }, (_, index) => `key${index}`);
  const folder = project({
    "a.ts": `declare function id<T>(value: T): T;
      const all: Record<string, string> = { ${keys.map((key) => `${key}: id(1)`).join(",\n")} };
      const fine = { ${keys.map((key) => `${key}: id(1)`).join()} };`,
    "tsconfig.json": tsconfig(),
  });
  for (const name of ["all", "fine"]) {
    const lines = trace(folder, "a.ts", name).text.split("\n");
    expect(lines.length).toBeGreaterThan(40);
    expect(lines.length).toBeLessThanOrEqual(60);
    expect(lines.at(-1)).toMatch(/^To see more: --steps/);
  }
  expect(trace(folder, "a.ts", "all", "--depth", "0").text).toContain(
    "key79: expected string, got number",
  );
});

test("prints an error that touches the trace whole, and no other", async () => {
  const folder = project({
    "a.ts": `const apart: string = 1;\nconst joined = [1].concat("a");`,
    "tsconfig.json": tsconfig(),
  });
  await expect(`${trace(folder, "a.ts", "joined").text}\n`).toMatchFileSnapshot(
    "output/joined.txt",
  );
});

test("--cost prints the profile of a name", () => {
  expect(trace(plain, "a.ts", "Parts", "--cost").text).toMatch(
    /^Cost: \d+ instantiations\n +\d+ +Split +a\.ts:1\n +\d+ from a\.ts:5$/m,
  );
});

test("the README's trace is what the command prints", () => {
  const folder = project({
    "src/api.ts": `interface Config { db: { port: number; host: string } }
export const config: Config = { db: { port: "80" } };`,
    "tsconfig.json": tsconfig(),
  });
  const [opening] = trace(folder, "src/api.ts", "config").text.split("\n\n");
  expect(readText(fromRoot("README.md"))).toContain(
    `\`\`\`text\n${String(opening)}\n\`\`\``,
  );
});

test("prints 500 steps, says what it left out, and goes on from there", () => {
  const { root: first, shown, leftOut } = reportOf(plain, "a.ts", "Many");
  expect([sizeOf(first), shown]).toEqual([500, 500]);
  expect(leftOut).toBeGreaterThan(700);
  const { text } = trace(plain, "a.ts", "Many", "--steps", "500");
  expect(text).toContain("Showed 500 steps. Left out");
  const at = /… [\d,]+ more steps: --at (\S+)/.exec(text)?.[1] ?? "";
  const rest = reportOf(plain, "a.ts", "Many", "--at", at, "--steps", "3000");
  expect(rest).toMatchObject({
    root: { childCount: 1000 },
    shown: 2001,
    leftOut: 0,
  });
});

test("--depth limits the levels, and --full unfolds values", () => {
  expect(reportOf(plain, "a.ts", "Parts", "--depth", "1")).toMatchObject({
    shown: 2,
    leftOut: 1,
  });
  const valueOf = (...args: string[]): string =>
    reportOf(plain, "a.ts", "Many", "--depth", "0", ...args).root.value.text;
  expect(valueOf()).toContain("… (999 members)");
  expect(valueOf("--full").split(" | ")).toHaveLength(999);
});

test("takes a line and a column in place of a name", () => {
  expect(reportOf(plain, "a.ts", "7:13").root.label).toBe(
    "First<readonly [1]>",
  );
  expect(trace(plain, "a.ts:7:13")).toEqual(trace(plain, "a.ts", "7:13"));
});

describe("a JSX element", () => {
  const folder = project({
    "a.tsx": `declare function Row(props: { id: number; name: string }): null;
const row = <Row id="1" />;`,
    "tsconfig.json": tsconfig({ jsx: "preserve" }),
  });

  test.each(["row", "2:18"])(
    "has each prop that does not fit, at %s",
    (name) => {
      expect(reportOf(folder, "a.tsx", name).answer).toMatchObject([
        {
          details: [
            "id: expected number, got string",
            "name: expected string, but it is missing",
          ],
        },
      ]);
    },
  );
});

describe("a name", () => {
  const folder = project({
    "a.ts": `namespace Api { export type Open = 1; type Hidden = 2; export namespace Deep { export interface Row { id: 3 } } }
class Store { size = 4 as const; static limit: 5; #own: 11 = 11; find(): 6 { return 6; } }
const User = 7;
type User = 8;
type Twice = 9;
type Twice = 10;
interface Merged { a: 1 }
interface Merged { b: 1 }
export { User };`,
    "tsconfig.json": tsconfig(),
  });

  test.each([
    ["Api.Open", "1"],
    ["Api.Hidden", "2"],
    ["Api.Deep.Row.id", "3"],
    ["Store.size", "4"],
    ["Store.limit", "5"],
    ["Store.#own", "11"],
    ["Store.find", "() => 6"],
    ["Merged", "Merged"],
  ])("may be %s", (name, text) => {
    expect(reportOf(folder, "a.ts", name)).toMatchObject({
      root: { value: { text } },
      caveats: [],
    });
  });

  test("of a namespace of types is not given the type any", () => {
    expect(trace(folder, "a.ts", "Api")).toEqual({
      status: 2,
      text: "Api has no type of its own. Name a member of it, such as Api.Open.",
    });
  });

  test("that is misspelt after a dot gets advice", () => {
    expect(trace(folder, "a.ts", "Api.Opne").text).toContain(
      "Did you mean Api.Open",
    );
  });

  test.each([
    [
      "User",
      "value at a.ts:3:7. For the type of that name, trace a.ts:4:6.",
      "a.ts:4:6",
      "8",
    ],
    [
      "Twice",
      "type at a.ts:5:6. For the other type of that name, trace a.ts:6:6.",
      "a.ts:6:6",
      "10",
    ],
  ])(
    "that is declared twice, as %s is, says where the other is",
    (name, words, place, other) => {
      expect(reportOf(folder, "a.ts", name).caveats).toEqual([
        expect.stringContaining(words),
      ]);
      expect(reportOf(folder, place).root.value.text).toBe(other);
    },
  );
});

test.each([
  ["export default { port: 1 };", "default", "{ port: number; }"],
  ["export default { port: 1 };", "default.port", "number"],
  ["export default function (): 1 { return 1; }", "default", "() => 1"],
  ["export default function one(): 1 { return 1; }", "default", "() => 1"],
  ["export default class { size: 1 = 1 }", "default.size", "1"],
  ["export default interface Row { id: 1 }", "default.id", "1"],
  ["type One = 1; export default One;", "default", "1"],
  ["type One = 1; export default One;", "One", "1"],
  ["const one = 1; export { one as default };", "default", "1"],
  ['declare module "x" { type One = 1; }', "One", "1"],
  ['declare module "x" { interface Row { id: 1 } }', "x.Row.id", "1"],
  [
    'declare module "*.css" { type Url = 1; } declare module "*.svg" { type Url = 2; }',
    "*.svg.Url",
    "2",
  ],
  [
    'declare module "*.svg" { const url: 1; export default url; }',
    "*.svg.default",
    "1",
  ],
  ["export {}; declare global { type One = 1; }", "One", "1"],
])("in %s, %s can be named", (source, name, text) => {
  const folder = project({ "a.ts": source, "tsconfig.json": tsconfig() });
  expect(reportOf(folder, "a.ts", name)).toMatchObject({
    root: { value: { text } },
    errors: [],
    caveats: [],
  });
});

test("a file that adds to a module has only the names that it adds", () => {
  const folder = project({
    "a.ts": 'export {}; declare module "./b" { interface Row { id: 1 } }',
    "b.ts": "export interface Row { size: 2 } export type Other = 3;",
    "tsconfig.json": tsconfig(),
  });
  expect(reportOf(folder, "a.ts", "Row.id").root.value.text).toBe("1");
  expect(trace(folder, "a.ts", "Other").status).toBe(2);
});

test("control characters in a file reach no terminal, and colours do", () => {
  const folder = project({
    "a.ts": `type Row = { "\x1b[31mk": "\x9b\x7f\u202e" };\ntype Result = Row["\x1b[31mk"];\nconst wrong: Result = "\x07";`,
    "tsconfig.json": tsconfig(),
  });
  const raw = /(?!\n)[\p{Cc}\u202e]/u;
  for (const args of [
    ["Result"],
    ["Result", "--steps=9"],
    ["wrong"],
    ["\x1b[2J"],
  ]) {
    expect(trace(folder, "a.ts", ...args).text).not.toMatch(raw);
  }
  expect(trace(folder, "a.ts", "Result", "--json").text).not.toMatch(raw);
  expect(reportOf(folder, "a.ts", "Result").root.value.text).toBe(
    '"\x9b\x7f\u202e"',
  );
  const { text } = runSubcommand(["trace", "a.ts", "Result"], {
    folder,
    width: 100,
    hasColours: true,
  });
  expect(text).toContain("\x1b[36m");
  expect(text).not.toContain("\x1b[31m");
});

test("--steps limits the search for an origin", () => {
  const chain = Array.from({ length: 30 }, (_, n) => `type T${n + 1} = T${n};`);
  const folder = project({
    "a.ts": ["type T0 = never;", ...chain].join("\n"),
    "tsconfig.json": tsconfig(),
  });
  expect(reportOf(folder, "a.ts", "T30").origin).toMatchObject({
    isCause: true,
    source: { line: 1 },
  });
  const { origin } = reportOf(folder, "a.ts", "T30", "--steps", "5");
  expect(origin?.explanation).toContain("stopped there, after 5 steps");
  expect(origin?.steps).toHaveLength(4);
});

describe("a file that tsc reads", () => {
  const utf16 = Buffer.from(`\ufeff${code}`, "utf16le");
  const treeOf = (folder: string, name: string): string =>
    trace(folder, name, "Parts", "--steps", "500")
      .text.replaceAll(name, "a.ts")
      .split("\n\n")[0] ?? "";

  test.each([
    ["a byte-order mark", "a.ts", `\ufeff${code}`],
    ["UTF-16", "a.ts", utf16],
    ["big-endian UTF-16", "a.ts", Buffer.from(utf16).swap16()],
    ["CRLF", "a.ts", code.replaceAll("\n", "\r\n")],
    ["JSX", "a.tsx", `${code}const element = <b />;`],
    ["declarations only", "a.d.ts", code],
  ])("with %s traces like any other", (_, name, content) => {
    const folder = project({ [name]: content, "tsconfig.json": tsconfig() });
    expect(treeOf(folder, name)).toBe(treeOf(plain, "a.ts"));
  });

  test("with no tsconfig traces like any other", () => {
    const folder = project({ "a.ts": code });
    expect(treeOf(folder, "a.ts")).toBe(treeOf(plain, "a.ts"));
    expect(reportOf(folder, "a.ts", "Parts").tsconfig).toBeNull();
  });
});

test("uses the options, globals, paths and packages of the project that includes the file", () => {
  const folder = project({
    "tsconfig.json": JSON.stringify({
      files: [],
      references: [{ path: "tsconfig.app.json" }],
    }),
    "tsconfig.app.json": tsconfig(
      { strict: false, paths: { "@/*": ["./src/*"] } },
      { include: ["src"] },
    ),
    "node_modules/boxes/index.d.ts": "export type Box<T> = [T];",
    "src/globals.d.ts": "type Everywhere = 1;",
    "src/local.ts": "export type Local = 2 | undefined;",
    "src/a.ts": `import type { Box } from "boxes"; import type { Local } from "@/local";
      export type Result = Box<[Everywhere, Local]>;`,
  });
  const { text } = trace(folder, "src/a.ts", "Result");
  expect(text).toContain("Result  →  [[1, 2]]");
  expect(text).toContain("(boxes/index.d.ts:1)");
  expect(reportOf(folder, "src/a.ts", "Result").tsconfig).toBe(
    path.join(folder, "tsconfig.app.json"),
  );
});

test("lists the errors of the file and of its tsconfig", () => {
  const folder = project({
    "a.ts": "type Result = Missing;",
    "tsconfig.json": tsconfig({ stricter: true }),
  });
  expect(reportOf(folder, "a.ts", "Result").errors).toEqual([
    expect.stringContaining("Unknown compiler option 'stricter'"),
    "a.ts:1: TS2304: Cannot find name 'Missing'.",
  ]);
});

test.each([
  [["a.ts", "Prats"], 'declares nothing named "Prats". Did you mean Parts'],
  [["b.ts", "Parts"], "There is no file b.ts. Did you mean a.ts?"],
  [[".", "Parts"], "is a folder"],
  [["tsconfig.json", "Parts"], "not a TypeScript file"],
  [["App.vue", "Parts"], "App.vue is not a TypeScript file"],
  [["a.ts"], "Give one file and one name"],
  [["a.ts", "99:1"], "no type at that place"],
  [["a.ts", "Parts", "--depth", "two"], "--depth takes a whole number"],
  [["a.ts", "Parts", "--at", "7"], "has no step 7"],
  [["a.ts", "Parts", "--project", "none.json"], "none.json"],
  [
    ["a.ts", "Parts", "--jsno"],
    "There is no option --jsno. Did you mean --json",
  ],
])("%j is refused", (args, message) => {
  const { status, text } = trace(plain, ...args);
  expect(status).toBe(2);
  expect(text).toContain(message);
});

test("the npm script reads paths from where it was typed, and sets the exit status", () => {
  const run = (name: string): ReturnType<typeof spawnSync> =>
    spawnSync(
      ...npmCommand(
        "--prefix",
        root,
        "run",
        "--silent",
        "trace",
        "--",
        "a.ts",
        name,
      ),
      {
        cwd: plain,
        encoding: "utf8",
      },
    );
  expect(run("Parts")).toMatchObject({
    status: 0,
    stdout: `${trace(plain, "a.ts", "Parts").text}\n`,
  });
  expect(run("Nothing")).toMatchObject({ status: 2, stdout: "" });
});

test("--help names each option", () => {
  const { status, text } = trace(plain, "--help");
  expect(status).toBe(0);
  expect(text).toMatch(
    /--depth[^]+--steps[^]+--at[^]+--full[^]+--cost[^]+--project[^]+--json/,
  );
});

import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { installCommand } from "../../cli/pack.js";
import manifest from "../../cli/package.json" with { type: "json" };
import { runCopy } from "../../cli/src/copy.js";
import { folderOf } from "../../tools/compiler/matrix.js";
import { fromRoot } from "../../tools/paths.js";
import { project, removeProjects, trace, tsconfig } from "./support.js";

const chain = Array.from({ length: 700 }, (_, n) => `type T${n + 1} = T${n};`);
const folder = project({
  "package.json": '{ "private": true }',
  "tsconfig.json": tsconfig({}, { include: ["src"] }),
  "src/api.ts": `type First<List> = List extends [infer Head] ? Head : never;
export type Result = First<readonly [1]>;
export const port: number = "80";
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
export type Many = Exclude<\`\${Digit}\${Digit}\${Digit}\`, "000">;`,
  "src/rule.ts": "export type Empty = { kind: 1 } & { kind: 2 };",
  "src/chain.ts": ["export type T0 = never;", ...chain].join("\n"),
});
let script = "";

beforeAll(() => {
  script = installCommand(folder);
});
afterAll(removeProjects);

/** As if from a script of the user's own, which has the name of one of ours. */
const env = {
  ...process.env,
  INIT_CWD: fromRoot(),
  npm_lifecycle_event: "trace",
};

const run = (...args: string[]) =>
  spawnSync(process.execPath, [script, ...args], {
    cwd: folder,
    env,
    encoding: "utf8",
  });

test("it installs one command, and no typescript or tsc", () => {
  const namesIn = (name: string) =>
    fs
      .readdirSync(path.join(folder, name))
      .filter((each) => !each.includes("."));
  expect(namesIn("node_modules")).toEqual([manifest.name]);
  expect(namesIn("node_modules/.bin")).toEqual(["type-anatomy"]);
  expect(
    execSync("npx --offline type-anatomy --version", {
      cwd: folder,
      encoding: "utf8",
    }),
  ).toBe(`${manifest.version}\n`);
});

test.each([[["src/api.ts", "Result"]], [["src/api.ts:3:14"]]])(
  "trace %j prints what the source does",
  (args) => {
    expect(run("trace", ...args)).toMatchObject({
      status: 0,
      stdout: `${trace(folder, ...args).text}\n`,
      stderr: "",
    });
  },
);

test("trace follows a chain of 700 aliases", () => {
  expect(run("trace", "src/chain.ts", "T700").stdout).toMatch(
    /chain\.ts:1: This `never` is written/,
  );
});

test.each([[[]], [["--depth=1"]]])(
  "trace %j gives the place of a rule's entry, in a page that is installed",
  (args) => {
    const { stdout } = run("trace", "src/rule.ts", "Empty", ...args);
    const places = Array.from(
      stdout.matchAll(/See (.*)/g),
      ([, place]) => place,
    );
    const [, page = "", line] = /(.*):(\d+)$/.exec(places[0] ?? "") ?? [];
    expect(new Set(places).size).toBe(1);
    expect(page).toMatch(/^node_modules/);
    const lines = fs
      .readFileSync(path.join(folder, page), "utf8")
      .split(/\r?\n/);
    expect(lines[Number(line) - 1]).toBe("### Empty intersection");
  },
);

test("a terminal gets colours, unless NO_COLOR is set, and a pipe gets none", () => {
  // Node opens no terminal on every system, so this dresses the pipe as one.
  const dress = `import { WriteStream } from "node:tty";
    Object.assign(process.stdout, { isTTY: true, hasColors: WriteStream.prototype.hasColors });`;
  const terminal = [
    `--import=data:text/javascript,${encodeURIComponent(dress)}`,
  ];
  const outputOf = (options: string[], more = {}): string =>
    spawnSync(
      process.execPath,
      [...options, script, "trace", "src/api.ts", "Result"],
      {
        cwd: folder,
        env: { TERM: "xterm-256color", ...more },
        encoding: "utf8",
      },
    ).stdout;
  const plain = `${trace(folder, "src/api.ts", "Result").text}\n`;
  expect(outputOf(terminal)).toContain("\x1b[33mnever");
  expect(outputOf(terminal, { NO_COLOR: "1" })).toBe(plain);
  expect(outputOf([])).toBe(plain);
});

test("cost holds a budget", () => {
  expect(run("cost", "src/api.ts").status).toBe(0);
  const { status, stdout } = run("cost", "--max", "100");
  expect(status).toBe(1);
  expect(stdout).toMatch(/Exclude[^]+api\.ts:5[^]+over the budget of 100/);
});

test.each([["UnionToArray", "--short"], ["EnvPlugin"]])(
  "copy %s writes what the source does",
  (...names) => {
    const args = [...names, "--with-tests", "--out"];
    const [own = "", installed = ""] = ["own", "installed"].map((name) =>
      path.join(folder, name, names[0]),
    );
    runCopy([...args, own], folder);
    expect(run("copy", ...args, path.relative(folder, installed)).status).toBe(
      0,
    );
    const filesIn = (place: string) =>
      fs
        .readdirSync(place)
        .map((name) => [name, fs.readFileSync(path.join(place, name), "utf8")]);
    expect(fs.readdirSync(installed).join()).toContain(".test-d.ts");
    expect(filesIn(installed)).toEqual(filesIn(own));
  },
);

test.each(["5.0", "7.1"] as const)(
  "mutate runs on a fresh copy, with the project's TypeScript %s",
  (version) => {
    const cwd = project({
      "tsconfig.json": tsconfig({
        strict: true,
        lib: ["es2022"],
        module: "esnext",
        moduleResolution: "bundler",
      }),
      "node_modules/typescript": { link: folderOf(version) },
      "node_modules/expect-type": {
        link: fromRoot("node_modules/expect-type"),
      },
      "node_modules/vitest": { link: fromRoot("node_modules/vitest") },
    });
    const inProject = (...args: string[]) =>
      spawnSync(process.execPath, [script, ...args], { cwd, encoding: "utf8" });
    inProject("copy", "KeysOfTypes", "--short", "--with-tests", "--out", ".");
    const { status, stdout } = inProject("mutate", "keys-of-types-short.ts");
    expect(stdout).toMatch(
      /Score: [\d.]+%, by keys-of-types-short\.test-d\.ts/,
    );
    expect(stdout).toContain(`on TypeScript ${version}`);
    expect(status).toBe(0);
  },
);

test.each([
  [["mutate", "src/api.ts"], "the project's own TypeScript, and it has none"],
  [["trase"], "Did you mean trace?"],
  [["copy", "UnionToAray"], "Did you mean UnionToArray"],
  [["cost", "--mx=1"], "Did you mean --max"],
])("%j is a mistake", (args, message) => {
  const { status, stdout, stderr } = run(...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
});

test("a closed pipe is no error", async () => {
  const args = [script, "trace", "src/api.ts", "Many", "--steps", "3000"];
  const child = spawn(process.execPath, args, { cwd: folder });
  child.stdout.destroy();
  const [stderr] = await Promise.all([
    text(child.stderr),
    once(child, "close"),
  ]);
  expect([child.exitCode, stderr]).toEqual([0, ""]);
});

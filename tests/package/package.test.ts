import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import type { Version } from "../../tools/compiler/matrix.js";
import { runProject } from "../../tools/compiler/run.js";
import { writeFiles } from "../../tools/compiler/scratch.js";
import { fromRoot, root } from "../../tools/paths.js";
import { compilers } from "../scale/compilers.js";
import { commitCopy, install, pack, run } from "./install.js";

const entries = Object.keys(manifest.exports)
  .filter((entry) => entry !== "./package.json")
  .map((entry) => path.posix.join(manifest.name, entry));
const consumers = fs.readdirSync(fromRoot("tests/package/consumer"));
const hasGit = spawnSync("git", ["--version"]).status === 0;

let folder: string;
let packed: Awaited<ReturnType<typeof pack>>;
let spec: string;

beforeAll(async () => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "type-anatomy-"));
  packed = await pack(root, folder);
  ({ tarball: spec } = await pack(
    fromRoot("node_modules/@standard-schema/spec"),
    folder,
  ));
});

afterAll(() => {
  fs.rmSync(folder, { recursive: true, force: true });
});

function installedIn(project: string) {
  const lock = fs.readFileSync(path.join(project, "package-lock.json"), "utf8");
  return Object.keys(
    (JSON.parse(lock) as { packages: object }).packages,
  ).filter(Boolean);
}

const onlyTheDependency = [
  "node_modules/@standard-schema/spec",
  "node_modules/type-anatomy",
];

interface Setup {
  version: Version;
  format: "module" | "commonjs";
  module: string;
  moduleResolution: string;
  exactOptionalPropertyTypes: boolean;
}

/** Compiles the consumers, and then the declarations that they emit. */
async function expectConsumersToCompile(
  project: string,
  { version, format, ...options }: Setup,
) {
  const app = fs.mkdtempSync(path.join(project, "app-"));
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    target: "es2022",
    lib: ["es2022"],
    types: [],
    ...options,
  };
  fs.cpSync(fromRoot("tests/package/consumer"), app, { recursive: true });
  writeFiles(app, {
    "package.json": JSON.stringify({ type: format }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        ...compilerOptions,
        declaration: true,
        emitDeclarationOnly: true,
        outDir: "out",
      },
      include: ["*.ts"],
    }),
  });
  expect(await runProject(version, app)).toMatchObject({
    ok: true,
    output: "",
  });

  const out = path.join(app, "out");
  const emitted = fs
    .readdirSync(out)
    .map((name) => fs.readFileSync(path.join(out, name), "utf8"));
  expect(emitted).toHaveLength(consumers.length);
  // A type that lost its name is written out by a private path, or cut to `any`.
  expect(emitted.join("\n")).not.toMatch(
    /node_modules|type-anatomy\/types|\/\*elided\*\//,
  );
  writeFiles(out, {
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...compilerOptions, noEmit: true },
    }),
  });
  if (options.moduleResolution !== "node10")
    expect(await runProject("7.1", out)).toMatchObject({
      ok: true,
      output: "",
    });
}

const setups: Setup[] = [
  {
    version: "5.0",
    format: "commonjs",
    module: "commonjs",
    moduleResolution: "node10",
    exactOptionalPropertyTypes: false,
  },
  {
    version: "5.0",
    format: "module",
    module: "node16",
    moduleResolution: "node16",
    exactOptionalPropertyTypes: true,
  },
  {
    version: "5.4",
    format: "commonjs",
    module: "node16",
    moduleResolution: "node16",
    exactOptionalPropertyTypes: false,
  },
  {
    version: "5.9",
    format: "module",
    module: "esnext",
    moduleResolution: "bundler",
    exactOptionalPropertyTypes: true,
  },
  {
    version: "6.0",
    format: "module",
    module: "nodenext",
    moduleResolution: "nodenext",
    exactOptionalPropertyTypes: false,
  },
  {
    version: "7.1",
    format: "commonjs",
    module: "nodenext",
    moduleResolution: "nodenext",
    exactOptionalPropertyTypes: true,
  },
];
const bundler: Setup = {
  version: "7.1",
  format: "module",
  module: "esnext",
  moduleResolution: "bundler",
  exactOptionalPropertyTypes: false,
};

describe("the tarball", () => {
  const project = () => path.join(folder, "from-tarball");
  beforeAll(() => install(project(), packed.tarball, spec));

  test("holds the declarations and no code but the empty stub", () => {
    expect(
      packed.files.filter((file) => !/^types\/.*\.d\.ts$/.test(file)).sort(),
    ).toEqual([
      "LICENSE",
      "README.md",
      "package.json",
      "types/empty.js",
      "types/package.json",
    ]);
  });

  test("brings one dependency", () => {
    expect(installedIn(project())).toEqual(onlyTheDependency);
  });

  test("has a consumer for each entry", () => {
    const text = consumers
      .map((name) =>
        fs.readFileSync(fromRoot("tests/package/consumer", name), "utf8"),
      )
      .join("\n");
    expect(
      entries.filter((entry) => !text.includes(`from "${entry}"`)),
    ).toEqual([]);
  });

  test.each(
    [...setups, bundler].filter(({ version }) => compilers.includes(version)),
  )(
    "compiles on $version, as $format under $moduleResolution, exact optionals $exactOptionalPropertyTypes",
    (setup) => expectConsumersToCompile(project(), setup),
  );

  test("loads at run time in both formats, and exports nothing", async () => {
    const script = `Promise.all(${JSON.stringify(entries)}.map(async (entry) => [require(entry), (await import(entry)).default]))
      .then((loaded) => console.log(JSON.stringify(loaded)))`;
    const loaded: unknown = JSON.parse(
      await run(project(), process.execPath, "--eval", script),
    );
    expect(loaded).toEqual(entries.map(() => [{}, {}]));
  });

  test("passes attw", async () => {
    const attw = fromRoot("node_modules/@arethetypeswrong/cli/dist/index.js");
    const report = await run(
      folder,
      process.execPath,
      attw,
      packed.tarball,
      "--no-definitely-typed",
    );
    expect(report).toContain("No problems found");
  });

  test("passes publint", async () => {
    const { publint } = await import("publint");
    const tarball = new Uint8Array(fs.readFileSync(packed.tarball)).buffer;
    const { messages } = await publint({
      pack: { tarball },
      strict: true,
      level: "warning",
    });
    expect(messages).toEqual([]);
  });
});

test("a git URL installs with no devDependencies, and compiles", async ({
  skip,
}) => {
  skip(!hasGit, "git is not installed");
  const [repository, project] = [
    path.join(folder, "repository"),
    path.join(folder, "from-git"),
  ];
  await commitCopy(repository);
  await install(project, `git+${pathToFileURL(repository).href}`, spec);
  expect(installedIn(project)).toEqual(onlyTheDependency);
  await expectConsumersToCompile(project, bundler);
});

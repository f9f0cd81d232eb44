import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { writeFiles, type Files } from "../../tools/compiler/scratch.js";
import { openProject, type Project } from "../../tools/declarations/project.js";
import { fromRoot } from "../../tools/paths.js";

/** A folder outside the repository that lasts as long as the running test. */
export function temporaryFolder(files: Files = {}): string {
  const parent = fs.realpathSync(os.tmpdir());
  const folder = fs.mkdtempSync(path.join(parent, "type-anatomy-"));
  onTestFinished(() => {
    fs.rmSync(folder, { recursive: true, force: true });
  });
  writeFiles(folder, files);
  return folder;
}

/** A project outside the repository in which only `packages` are installed. */
export function emptyProject(
  files: Files,
  packages: string[],
  options: object,
): string {
  const compilerOptions = {
    strict: true,
    noUnusedLocals: true,
    isolatedModules: true,
    noEmit: true,
    target: "es2022",
    lib: ["es2022"],
    module: "nodenext",
    types: [],
    // This skips only the installed packages: a copy is no `.d.ts` file.
    skipLibCheck: true,
    ...options,
  };
  const folder = temporaryFolder({
    ...files,
    "package.json": JSON.stringify({ type: "module" }),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  for (const name of packages) {
    const link = path.join(folder, "node_modules", name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(fromRoot("node_modules", name), link, "junction");
  }
  return folder;
}

/**
 * A package named `kit` with the given files. Its root entry is
 * `types/index.d.ts`, and `types/extra/index.d.ts` is `kit/extra`.
 */
export function fixture(files: Files): Project {
  const manifest = {
    name: "kit",
    version: "1.2.3",
    license: "MIT-0",
    exports: {
      ".": { types: "./types/index.d.ts" },
      "./extra": { types: "./types/extra/index.d.ts" },
      "./package.json": "./package.json",
    },
    dependencies: { spec: "1" },
  };
  return openProject(
    temporaryFolder({
      "package.json": JSON.stringify(manifest),
      "types/index.d.ts": "export {};",
      "types/extra/index.d.ts": "export {};",
      "node_modules/spec/index.d.ts": `
        export interface Spec<Input = unknown> { input: Input }
        export declare namespace Spec { type InputOf<S extends Spec> = S["input"] }`,
      ...files,
    }),
  );
}

/** Lines of a file, each ended by a line break. */
export function lines(...texts: string[]): string {
  return texts.map((text) => `${text}\n`).join("");
}

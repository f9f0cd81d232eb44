import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { root } from "../paths.js";
import { isRelative, type BoundFiles } from "./origin.js";

/** The part of `package.json` that the tools read. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license: string;
  readonly exports: Readonly<Record<string, string | { types: string }>>;
  readonly dependencies?: Readonly<Record<string, string>>;
}

/** A package's `types/` and `examples/`, bound by the compiler. */
export interface Project extends BoundFiles {
  readonly manifest: Manifest;
  /** By path from the root, with forward slashes. */
  readonly files: ReadonlyMap<string, ts.SourceFile>;
  /** Whether a name that has a short version stands for that one. */
  readonly prefersShort?: boolean;
}

// Finding what a name refers to takes no type check, so no library is loaded.
// A name that resolves to nothing is a global.
const options: ts.CompilerOptions = {
  noLib: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

/** A file's path from `folder`, with forward slashes. */
export function pathFrom(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll("\\", "/");
}

/** Follows relative imports and `dependencies`; other packages stay unread. */
function hostFor({ dependencies = {} }: Manifest): ts.CompilerHost {
  const host = ts.createCompilerHost(options, true);
  return {
    ...host,
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text }) =>
        isRelative(text) || text in dependencies
          ? ts.resolveModuleName(text, importer, options, host)
          : { resolvedModule: undefined },
      ),
  };
}

export function openProject(folder: string): Project {
  const manifest = JSON.parse(
    fs.readFileSync(path.join(folder, "package.json"), "utf8"),
  ) as Manifest;
  const names = ["types", "examples"].flatMap((name) =>
    ts.sys.readDirectory(path.join(folder, name), [".ts"], ["**/*.test.ts"]),
  );
  const program = ts.createProgram(names, options, hostFor(manifest));
  const files = new Map<string, ts.SourceFile>();
  for (const name of names) {
    const file = program.getSourceFile(name);
    if (file) files.set(pathFrom(folder, name), file);
  }
  return { root: folder, manifest, checker: program.getTypeChecker(), files };
}

let cached: Project | undefined;

/** This repository, read once for each process. */
export function repository(): Project {
  return (cached ??= openProject(root));
}

/** Makes `repository` read the files again, for a process that watches them. */
export function forgetRepository(): void {
  cached = undefined;
}

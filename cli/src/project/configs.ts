import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import { tracingCompiler as compiler } from "../compiler.js";

/** A tsconfig, with all that it extends. */
export interface Config extends ts.ParsedCommandLine {
  readonly path: string;
}

function configIn(folder: string): string | undefined {
  return ["tsconfig.json", "jsconfig.json"]
    .map((name) => path.join(folder, name))
    .find((file) => fs.existsSync(file));
}

/** Like `tsc --project`, it takes a file or its folder. */
export function readConfig(given: string): Config {
  const isFolder = compiler.sys.directoryExists(given);
  const file = isFolder ? configIn(given) : given;
  if (!file) throw new Error(`There is no tsconfig.json in ${given}.`);
  const parsed = compiler.getParsedCommandLineOfConfigFile(file, undefined, {
    ...compiler.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(compiler.flattenDiagnosticMessageText(messageText, "\n"));
    },
  });
  if (!parsed) throw new Error(`The compiler cannot read ${file}.`);
  return { ...parsed, path: file };
}

/** `folder` and each one above it. */
export function* foldersFrom(folder: string): Generator<string> {
  yield folder;
  const parent = path.dirname(folder);
  if (parent !== folder) yield* foldersFrom(parent);
}

/** The tsconfigs in `folder` and above it, nearest first. */
export function* configsFrom(folder: string): Generator<Config> {
  for (const each of foldersFrom(folder)) {
    if (configIn(each)) yield readConfig(each);
  }
}

/** The projects that `tsc --build` would build for `config`, in its order. */
export function withReferences(
  config: Config,
  seen = new Set([config.path]),
): Config[] {
  const referenced = (config.projectReferences ?? []).flatMap((reference) => {
    const file = path.resolve(compiler.resolveProjectReferencePath(reference));
    if (seen.has(file) || !fs.existsSync(file)) return [];
    return withReferences(readConfig(file), seen.add(file));
  });
  return [...referenced, config];
}

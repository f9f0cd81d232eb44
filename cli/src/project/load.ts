import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import { didYouMean } from "../../../tools/command/nearest.js";
import { defaultOptions } from "../../../tools/compiler/options.js";
import { tracingCompiler as compiler } from "../compiler.js";
import {
  configsFrom,
  readConfig,
  withReferences,
  type Config,
} from "./configs.js";
import { programFor, programOf } from "./program.js";

export interface LoadedProject {
  readonly program: ts.Program;
  /** The tsconfig that was used, if there is one. */
  readonly config: Config | undefined;
  /** Set if the project was used for a file that is no part of it. */
  readonly hasStranger?: true;
}

export interface LoadedFile extends LoadedProject {
  readonly file: ts.SourceFile;
}

const readable = /\.[cm]?[jt]sx?$/;

export function mustBeSource(given: string, file: string): void {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (stats?.isDirectory()) {
    throw new Error(`${given} is a folder. Name a file in it.`);
  }
  if (!stats) {
    const folder = path.dirname(file);
    const names = compiler.sys.directoryExists(folder)
      ? fs.readdirSync(folder).filter((name) => readable.test(name))
      : [];
    throw new Error(
      `There is no file ${given}.${didYouMean(path.basename(file), names)}`,
    );
  }
  if (!readable.test(file)) {
    throw new Error(
      `${given} is not a TypeScript file or a JavaScript file, so the compiler cannot read it. Move the code in question to a .ts file.`,
    );
  }
}

/** The project that lists the file, or else one that reaches it by an import. */
function ownerOf(
  file: string,
  configs: readonly Config[],
): LoadedProject | undefined {
  const lister = configs.find(({ fileNames }) =>
    fileNames.some((name) => path.resolve(name) === file),
  );
  for (const config of lister ? [lister] : configs) {
    const program = programFor(config);
    if (program.getSourceFile(file)) return { program, config };
  }
  return undefined;
}

function projectOf(file: string, starts: Iterable<Config>): LoadedProject {
  let nearest: Config | undefined;
  for (const start of starts) {
    const configs = withReferences(start);
    const owner = ownerOf(file, configs);
    if (owner) return owner;
    // A tsconfig that has only references has no options worth using.
    nearest ??= start.fileNames.length > 0 ? start : configs[0];
  }
  if (nearest) {
    return {
      program: programFor(nearest, file),
      config: nearest,
      hasStranger: true,
    };
  }
  const options = {
    ...defaultOptions,
    allowJs: true,
    checkJs: true,
    jsx: compiler.JsxEmit.Preserve,
    types: ["*"],
  };
  return {
    program: programOf(path.dirname(file), [file], options),
    config: undefined,
  };
}

/** The file `given`, a path from `folder`, in the program that it belongs to. */
export function loadFile(
  given: string,
  folder: string,
  project?: string,
): LoadedFile {
  const name = path.resolve(folder, given);
  mustBeSource(given, name);
  const loaded = projectOf(
    name,
    project === undefined
      ? configsFrom(path.dirname(name))
      : [readConfig(path.resolve(folder, project))],
  );
  const file = loaded.program.getSourceFile(name);
  if (!file) throw new Error(`The compiler cannot read ${given}.`);
  return { ...loaded, file };
}

import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import { defaultOptions } from "../../compiler/options.js";
import { didYouMean } from "../../declarations/nearest.js";
import { tracingCompiler as compiler } from "./compiler.js";

export interface LoadedFile {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
  /** The tsconfig that was used, if there is one. */
  readonly config: string | undefined;
  /** Mistakes in the tsconfig, which do not stop a trace. */
  readonly configErrors: readonly ts.Diagnostic[];
}

interface Config {
  readonly path: string;
  readonly parsed: ts.ParsedCommandLine;
}

function mustExist(given: string, file: string): void {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (stats?.isFile()) return;
  if (stats) throw new Error(`${given} is a folder. Name a file in it.`);
  const folder = path.dirname(file);
  const names = compiler.sys.directoryExists(folder)
    ? fs.readdirSync(folder).filter((name) => /\.[cm]?tsx?$/.test(name))
    : [];
  throw new Error(
    `There is no file ${given}.${didYouMean(path.basename(file), names)}`,
  );
}

function readConfig(file: string): Config {
  const parsed = compiler.getParsedCommandLineOfConfigFile(file, undefined, {
    ...compiler.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(compiler.flattenDiagnosticMessageText(messageText, "\n"));
    },
  });
  if (!parsed) throw new Error(`The compiler cannot read ${file}.`);
  return { path: file, parsed };
}

/** `config`, or a project that it refers to, whichever includes the file. */
function ownerOf(
  file: string,
  config: Config,
  seen: Set<string>,
): Config | undefined {
  const { fileNames, projectReferences = [] } = config.parsed;
  if (fileNames.some((name) => path.resolve(name) === file)) return config;
  for (const reference of projectReferences) {
    const next = compiler.resolveProjectReferencePath(reference);
    if (seen.has(next) || !fs.existsSync(next)) continue;
    const owner = ownerOf(file, readConfig(next), seen.add(next));
    if (owner) return owner;
  }
  return undefined;
}

/** The nearest tsconfig that includes the file, or else the nearest of all. */
function configOf(file: string): Config | undefined {
  let nearest: Config | undefined;
  for (
    let below = file;
    below !== path.dirname(below);
    below = path.dirname(below)
  ) {
    const candidate = path.join(path.dirname(below), "tsconfig.json");
    if (!fs.existsSync(candidate)) continue;
    const config = readConfig(candidate);
    const owner = ownerOf(file, config, new Set());
    if (owner) return owner;
    nearest ??= config;
  }
  return nearest;
}

/** The program that `given`, a path from `folder`, belongs to. */
export function projectOf(
  given: string,
  folder: string,
  tsconfig?: string,
): LoadedFile {
  const name = path.resolve(folder, given);
  mustExist(given, name);
  const config =
    tsconfig === undefined
      ? configOf(name)
      : readConfig(path.resolve(folder, tsconfig));
  const options = config?.parsed.options ?? {
    ...defaultOptions,
    jsx: compiler.JsxEmit.Preserve,
    types: ["*"],
  };
  const host = compiler.createCompilerHost(options);
  host.getCurrentDirectory = () => path.dirname(config?.path ?? name);
  // Referenced projects are left out, so that their sources are read, built or not.
  const program = compiler.createProgram({
    rootNames: [...new Set([...(config?.parsed.fileNames ?? []), name])],
    options,
    host,
  });
  const file = program.getSourceFile(name);
  if (!file || name.endsWith(".json"))
    throw new Error(`${given} is not a TypeScript file.`);
  return {
    program,
    file,
    config: config?.path,
    configErrors: config
      ? compiler.getConfigFileParsingDiagnostics(config.parsed)
      : [],
  };
}

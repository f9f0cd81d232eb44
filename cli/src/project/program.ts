import path from "node:path";
import type ts from "typescript";
import { tracingCompiler as compiler } from "../compiler.js";
import { readConfig, type Config } from "./configs.js";
import {
  hasOldDefaults,
  installedVersion,
  withOldDefaults,
} from "./version.js";

/** What the editor's server gives a program, but `CompilerHost` does not declare. */
interface Host extends ts.CompilerHost {
  useSourceOfProjectReferenceRedirect(): boolean;
}

/** `config`, with the defaults of the TypeScript that is installed beside it. */
export function asInstalled(config: Config): Config {
  if (!hasOldDefaults(installedVersion(path.dirname(config.path))))
    return config;
  // The options have a hidden property, their file, which a copy would lose.
  Object.assign(config.options, withOldDefaults(config.options));
  return config;
}

export function programOf(
  folder: string,
  rootNames: readonly string[],
  options: ts.CompilerOptions,
  projectReferences?: Config["projectReferences"],
): ts.Program {
  const host: Host = {
    ...compiler.createCompilerHost(options),
    getCurrentDirectory: () => folder,
    getParsedCommandLine: (file) =>
      compiler.sys.fileExists(file) ? asInstalled(readConfig(file)) : undefined,
    jsDocParsingMode: compiler.JSDocParsingMode.ParseForTypeErrors,
    // A referenced project is read from its sources, so it need not be built.
    useSourceOfProjectReferenceRedirect: () => true,
  };
  return compiler.createProgram({
    rootNames,
    options,
    projectReferences,
    host,
  });
}

/** The program of a project, to which a `stranger` may be added. */
export function programFor(config: Config, stranger?: string): ts.Program {
  const { fileNames, options, projectReferences } = asInstalled(config);
  return programOf(
    path.dirname(config.path),
    stranger ? [...fileNames, stranger] : fileNames,
    stranger && /\.[cm]?jsx?$/.test(stranger)
      ? { ...options, allowJs: true }
      : options,
    projectReferences,
  );
}

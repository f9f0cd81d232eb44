import ts from "typescript";
import { fromRoot } from "../paths.js";
import type { Compile } from "./compile.js";

// No such folder exists. It is in the repository so that packages resolve.
const folder = `${fromRoot("in-memory").replaceAll("\\", "/")}/`;
const disk = ts.createCompilerHost({}, true);
const installed = new Map<string, ts.SourceFile | undefined>();

/** The `Compile` of Node. Installed files are parsed once for each process. */
export const compileOnDisk: Compile = (sources, options) => {
  const texts = new Map(
    Object.entries(sources).map(([name, text]) => [folder + name, text]),
  );
  const program = ts.createProgram([...texts.keys()], options, {
    ...disk,
    fileExists: (name) => texts.has(name) || disk.fileExists(name),
    directoryExists: (name) =>
      `${name}/`.startsWith(folder) || ts.sys.directoryExists(name),
    getSourceFile(name, language) {
      const text = texts.get(name);
      if (text !== undefined) {
        return ts.createSourceFile(name, text, language, true);
      }
      if (!name.includes("/node_modules/")) {
        return disk.getSourceFile(name, language);
      }
      if (!installed.has(name)) {
        installed.set(name, disk.getSourceFile(name, language));
      }
      return installed.get(name);
    },
  });
  return { program, folder };
};

import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { fromRoot } from "../../tools/paths.js";

/** Installed, generated or scratch, and so not the repository's own. */
const foreign =
  /(^|\/)(node_modules|\.git|\.scratch)$|^\.vitepress\/(dist|cache|\.temp)$|^docs\/reference$/;

/** The repository's own files under `folder`, by their paths from the root. */
export function filesUnder(folder: string): string[] {
  return fs
    .readdirSync(fromRoot(folder), { withFileTypes: true })
    .flatMap((entry) => {
      const file = path.posix.join(folder, entry.name);
      if (foreign.test(file)) return [];
      return entry.isDirectory() ? filesUnder(file) : file;
    });
}

export function read(file: string): string {
  return fs.readFileSync(fromRoot(file), "utf8");
}

/** What a file imports or references: packages by name, files from the root. */
export function importsOf(file: string, text: string = read(file)): string[] {
  const found = ts.preProcessFile(text);
  return [
    ...found.importedFiles,
    ...found.referencedFiles,
    ...found.typeReferenceDirectives,
    ...found.libReferenceDirectives,
  ].map(({ fileName }) =>
    fileName.startsWith(".")
      ? path.posix.join(path.posix.dirname(file), fileName)
      : fileName,
  );
}

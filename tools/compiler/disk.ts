import fs from "node:fs";
import ts from "typescript";
import { root } from "../paths.js";
import { createWorkspace, type Compile, type Host } from "./workspace.js";

/** A file as `tsc` reads it: UTF-8, or UTF-16 with a byte-order mark. */
export function readText(file: string): string {
  const text = ts.sys.readFile(file);
  if (text === undefined) throw new Error(`${file} is missing.`);
  return text;
}

/** The repository's root, where the package and its devDependencies resolve. */
export const diskHost: Host = {
  folder: `${root.replaceAll("\\", "/")}/`,
  defaultLib: ts.getDefaultLibFilePath({}),
  read: (path) => ts.sys.readFile(path),
  versionOf(path) {
    if (!ts.sys.fileExists(path)) return undefined;
    const { mtimeMs, size } = fs.statSync(path);
    return `${mtimeMs} ${size}`;
  },
  realpath: (path) => ts.sys.realpath?.(path) ?? path,
};

export const compileOnDisk: Compile = createWorkspace(diskHost);

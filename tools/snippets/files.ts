import fs from "node:fs";
import path from "node:path";

const readable = /\.(?:md|ts)$/;

/** `target` itself, or the Markdown and TypeScript files in that folder. */
export function filesOf(target: string): string[] {
  const stats = fs.statSync(target, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no file or folder ${target}.`);
  if (stats.isDirectory()) {
    return fs
      .readdirSync(target, { recursive: true, encoding: "utf8" })
      .filter((name) => readable.test(name))
      .sort()
      .map((name) => path.join(target, name));
  }
  if (readable.test(target)) return [target];
  throw new Error(`${target} is neither a Markdown nor a TypeScript file.`);
}

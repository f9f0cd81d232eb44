import fs from "node:fs";
import path from "node:path";
import type { Files } from "../compiler/scratch.js";

function obstacleAt(file: string, force: boolean): string[] {
  const found = fs.lstatSync(file, { throwIfNoEntry: false });
  if (!found) return [];
  if (found.isDirectory()) return [`${file} is a folder.`];
  return force ? [] : [`${file} already exists. Pass --force to overwrite it.`];
}

/** Writes `files` and gives their paths, or writes none if one is in the way. */
export function writeAll(
  folder: string,
  files: Files,
  force: boolean,
): string[] {
  if (fs.existsSync(folder) && !fs.statSync(folder).isDirectory()) {
    throw new Error(`${folder} is not a folder.`);
  }
  const targets = Object.entries(files).map(([name, text]) => ({
    file: path.join(folder, name),
    text,
  }));
  const obstacles = targets.flatMap(({ file }) => obstacleAt(file, force));
  if (obstacles.length > 0) {
    throw new Error([...obstacles, "Nothing was written."].join("\n"));
  }
  fs.mkdirSync(folder, { recursive: true });
  for (const { file, text } of targets) {
    fs.writeFileSync(file, text, { flag: force ? "w" : "wx" });
  }
  return targets.map(({ file }) => file);
}

import fs from "node:fs";
import path from "node:path";
import { fromRoot } from "../paths.js";

/** File contents by relative path. */
export type Files = Readonly<Record<string, string>>;

export function writeFiles(folder: string, files: Files): void {
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
}

/**
 * Runs `use` on a new folder that holds `files`, then removes it. By default
 * the folder is inside the repository, where `type-anatomy` and the
 * devDependencies resolve. Pass `os.tmpdir()` as `parent` to be rid of both.
 */
export async function withScratch<Result>(
  files: Files,
  use: (folder: string) => Result | Promise<Result>,
  parent: string = fromRoot(".scratch"),
): Promise<Result> {
  fs.mkdirSync(parent, { recursive: true });
  const folder = fs.mkdtempSync(path.join(parent, "type-anatomy-"));
  try {
    writeFiles(folder, files);
    return await use(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

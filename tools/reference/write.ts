import fs from "node:fs";
import path from "node:path";
import type { Project } from "../declarations/project.js";
import { generatedMark, referencePages } from "./pages.js";

function readFolder(folder: string): Map<string, string> {
  const entries = fs.readdirSync(folder, { withFileTypes: true });
  return new Map(
    entries.map((entry) => [
      entry.name,
      entry.isFile()
        ? fs.readFileSync(path.join(folder, entry.name), "utf8")
        : "",
    ]),
  );
}

/**
 * Brings `docs/reference` up to date, and gives the number of its pages. Only
 * generated files are replaced or removed.
 */
export function writeReference(project: Project): number {
  const pages = referencePages(project);
  const folder = path.join(project.root, "docs", "reference");
  fs.mkdirSync(folder, { recursive: true });
  const existing = readFolder(folder);

  const inTheWay = [...existing]
    .filter(([name, text]) => name in pages && !text.startsWith(generatedMark))
    .map(([name]) => `docs/reference/${name} was not generated. Move it away.`);
  if (inTheWay.length > 0) {
    throw new Error([...inTheWay, "Nothing was written."].join("\n"));
  }

  for (const [name, text] of existing) {
    const isStale = !(name in pages) && text.startsWith(generatedMark);
    if (isStale) fs.rmSync(path.join(folder, name));
  }
  for (const [name, text] of Object.entries(pages)) {
    // An untouched file spares a running development server a reload.
    if (existing.get(name) !== text)
      fs.writeFileSync(path.join(folder, name), text);
  }
  return Object.keys(pages).length;
}

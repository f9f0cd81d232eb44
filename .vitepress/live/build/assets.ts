import { createHash } from "node:crypto";

/** JSON and CSS files by their path from the site's base. `liveVite` serves them. */
export const assets = new Map<string, string>();

function add(stem: string, extension: string, text: string): string {
  const hash = createHash("sha256").update(text).digest("hex").slice(0, 10);
  const path = `assets/${stem}.${hash}.${extension}`;
  assets.set(path, text);
  return path;
}

/** Adds `data` to the site as a file named by its content, and gives the path. */
export function publish(name: string, data: unknown): string {
  return add(`live/${name}`, "json", JSON.stringify(data));
}

/** The same for a style sheet. */
export function publishStyles(name: string, rules: string): string {
  return add(name, "css", rules);
}

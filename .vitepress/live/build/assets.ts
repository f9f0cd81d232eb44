import { createHash } from "node:crypto";

/** JSON files by their path from the site's base. `liveVite` serves them. */
export const assets = new Map<string, string>();

/** Adds `data` to the site as a file named by its content, and gives the path. */
export function publish(name: string, data: unknown): string {
  const json = JSON.stringify(data);
  const hash = createHash("sha256").update(json).digest("hex").slice(0, 10);
  const path = `assets/live/${name}.${hash}.json`;
  assets.set(path, json);
  return path;
}

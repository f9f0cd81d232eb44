import path from "node:path";
import { fileURLToPath } from "node:url";

/** The repository's root folder. */
export const root: string = path.resolve(
  path.dirname(fileURLToPath(import.meta.url)),
  "..",
);

/** An absolute path for one that is given from the repository's root. */
export function fromRoot(...segments: string[]): string {
  return path.resolve(root, ...segments);
}

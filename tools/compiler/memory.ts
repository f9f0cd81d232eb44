import type { Host } from "./workspace.js";

/** A host for the browser. `files` holds texts by absolute path, and may grow. */
export function memoryHost(files: ReadonlyMap<string, string>): Host {
  const read = (path: string): string | undefined => files.get(path);
  return { folder: "/", defaultLib: "/lib.d.ts", read, versionOf: read };
}

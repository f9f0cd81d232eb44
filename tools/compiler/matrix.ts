import fs from "node:fs";
import module from "node:module";
import path from "node:path";
import url from "node:url";
import { fromRoot } from "../paths.js";

/** Every supported compiler, oldest first. */
export const versions = ["5.0", "5.4", "5.9", "6.0", "7.1"] as const;

export type Version = (typeof versions)[number];

/** The folder of the compiler's package. */
export function folderOf(version: Version): string {
  const name = version === "6.0" ? "typescript" : `typescript-${version}`;
  return fromRoot("node_modules", name);
}

function packageFile(version: Version, file: string): string {
  return path.join(folderOf(version), file);
}

/** The compiler's `tsc` launcher. */
export function launcherOf(version: Version): string {
  return packageFile(version, "bin/tsc");
}

/**
 * The program and leading arguments that run a compiler. For 7.1 that is the
 * native executable: killing its Node launcher would leave it running.
 */
export async function commandOf(
  version: Version,
): Promise<[program: string, ...args: string[]]> {
  if (version !== "7.1") return [process.execPath, launcherOf(version)];
  const locator = url.pathToFileURL(packageFile(version, "lib/getExePath.js"));
  const { default: locate } = (await import(locator.href)) as {
    default: (modules: object) => string;
  };
  return [locate({ fs, module, path, url })];
}

import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { root } from "../tools/paths.js";
import manifest from "./package.json" with { type: "json" };

/** Runs npm as a user would, on any system. */
function npm(command: string, cwd: string): void {
  execSync(`npm ${command} --loglevel error`, { cwd, stdio: "pipe" });
}

/** Packs the command into `folder`, under the name that the site gives it. */
export function packCommand(folder: string): string {
  const { name, version } = manifest;
  const tarball = path.join(folder, `${name}.tgz`);
  npm(`pack ./cli --pack-destination "${folder}"`, root);
  fs.renameSync(path.join(folder, `${name}-${version}.tgz`), tarball);
  return tarball;
}

/** Installs the command in the project `folder`, with no registry, and gives its script. */
export function installCommand(folder: string): string {
  const tarball = packCommand(folder);
  npm(`install --save-dev --offline --no-audit --no-fund "${tarball}"`, folder);
  return path.join(
    folder,
    "node_modules",
    manifest.name,
    manifest.bin["type-anatomy"],
  );
}

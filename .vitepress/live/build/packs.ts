import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { pathFrom } from "../../../tools/declarations/project.js";
import { fromRoot, root } from "../../../tools/paths.js";
import { defaultOptions } from "../../../tools/compiler/options.js";
import { packageFolder, type Pack, type PackName } from "../packs.js";

const read = (file: string): string => fs.readFileSync(file, "utf8");

function packOf(files: readonly string[], prefix = ""): Pack {
  return Object.fromEntries(
    files.map((file) => [`${prefix}/${pathFrom(root, file)}`, read(file)]),
  );
}

/** The named libraries of the compiler, and those that they refer to. */
function libsOf(names: readonly string[]): Pack {
  const folder = path.dirname(ts.getDefaultLibFilePath({}));
  const libs: Record<string, string> = {};
  const needed = new Set(names);
  for (const name of needed) {
    const text = read(path.join(folder, name));
    for (const [, lib = ""] of text.matchAll(/<reference lib="(.+?)"/g)) {
      needed.add(`lib.${lib}.d.ts`);
    }
    // The DOM's doc comments alone would be a sixth of the download.
    libs[`/${name}`] =
      name === "lib.dom.d.ts"
        ? text.replace(/^\s*\/\*\*[^]*?\*\/\n/gm, "")
        : text;
  }
  return libs;
}

function laterLibs(): Pack {
  const core = libsOf(defaultOptions.lib ?? []);
  const all = libsOf(["lib.esnext.d.ts", "lib.dom.iterable.d.ts"]);
  return Object.fromEntries(
    Object.entries(all).filter(([name]) => !(name in core)),
  );
}

/** The installed declaration files that importing `specifiers` reads. */
function installed(
  specifiers: readonly string[],
  mode: ts.ResolutionMode = ts.ModuleKind.ESNext,
): Pack {
  const options = { ...defaultOptions, noLib: true, preserveSymlinks: true };
  const importer = fromRoot("index.ts");
  const entries = specifiers.map((specifier) => {
    const { resolvedModule } = ts.resolveModuleName(
      specifier,
      importer,
      options,
      ts.sys,
      undefined,
      undefined,
      mode,
    );
    if (!resolvedModule) throw new Error(`${specifier} is not installed.`);
    return resolvedModule.resolvedFileName;
  });
  const files = ts
    .createProgram(entries, options)
    .getSourceFiles()
    .map(({ fileName }) => fileName);
  const manifests = files.flatMap(
    (file) =>
      ts.findConfigFile(path.dirname(file), fs.existsSync, "package.json") ??
      [],
  );
  return packOf([...new Set([...files, ...manifests])]);
}

/** The files of the package that the playground is made from. */
export function packageFiles(): string[] {
  return ts.sys.readDirectory(fromRoot("types"), [".d.ts", ".json"]);
}

function core(): Pack {
  const { name, version, license, type, exports } = JSON.parse(
    read(fromRoot("package.json")),
  ) as Record<string, unknown>;
  return {
    ...libsOf(defaultOptions.lib ?? []),
    // The reader's code is a module, and the package's declarations are CommonJS.
    ...installed(["@standard-schema/spec"]),
    ...installed(["@standard-schema/spec"], ts.ModuleKind.CommonJS),
    ...packOf(packageFiles(), packageFolder),
    [`${packageFolder}/package.json`]: JSON.stringify({
      name,
      version,
      license,
      type,
      exports,
    }),
  };
}

/** Makes each pack from the files on disk. */
export const packMakers: Readonly<Record<PackName, () => Pack>> = {
  core,
  libs: laterLibs,
  zod: () => installed(["zod", "zod/mini", "zod/v4", "zod/v4/core"]),
  valibot: () => installed(["valibot"]),
  arktype: () => installed(["arktype"]),
  "expect-type": () => installed(["expect-type"]),
};

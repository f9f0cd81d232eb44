// `npm pack` runs this to fill the package, and with --clean to empty it again.
import fs from "node:fs";
import { build } from "esbuild";
import { flag, readArguments } from "../tools/command/arguments.js";
import { runCommand } from "../tools/command/outcome.js";
import { fromRoot } from "../tools/paths.js";
import manifest from "./package.json" with { type: "json" };

function copy(from: string, to: string): void {
  fs.cpSync(fromRoot(from), fromRoot("cli", to), { recursive: true });
}

/** Bundled, a dependency is never hoisted, so ours can replace no `typescript` or `tsc`. */
function copyDependencies(): void {
  for (const [name, version] of Object.entries(manifest.dependencies)) {
    const folder = `node_modules/${name}`;
    const text = fs.readFileSync(fromRoot(folder, "package.json"), "utf8");
    const installed = (JSON.parse(text) as { version: string }).version;
    if (installed !== version) {
      throw new Error(
        `cli/package.json names ${name} ${version}, but ${installed} is installed.`,
      );
    }
    copy(folder, folder);
  }
}

/** `dist/` stands in for the repository's root, from which `copy` and `trace` read. */
async function fill(): Promise<void> {
  copyDependencies();
  copy("LICENSE", "LICENSE");
  copy("package.json", "dist/package.json");
  copy("types", "dist/types");
  copy("type-tests", "dist/type-tests");
  copy("docs/guide/concepts.md", "dist/docs/guide/concepts.md");
  copy(
    "node_modules/fastest-levenshtein/LICENSE.md",
    "dist/fastest-levenshtein.LICENSE.md",
  );
  await build({
    absWorkingDir: fromRoot(),
    entryPoints: {
      main: "cli/src/main.ts",
      worker: "cli/src/worker.ts",
      host: "tools/mutation/warm/host.ts",
    },
    outdir: "cli/dist/bin",
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node20",
    plugins: [
      {
        name: "patched-compiler",
        setup(bundle) {
          // Loading a second copy of TypeScript would double the start.
          const namespace = "patched";
          bundle.onResolve({ filter: /^typescript$/ }, (each) => ({
            path: each.path,
            namespace,
          }));
          bundle.onLoad({ filter: /^/, namespace }, () => ({
            contents:
              'export { tracingCompiler as default } from "./compiler.ts";',
            resolveDir: fromRoot("cli/src"),
          }));
        },
      },
    ],
  });
}

await runCommand(async (args) => {
  for (const made of ["dist", "node_modules", "LICENSE"]) {
    fs.rmSync(fromRoot("cli", made), { recursive: true, force: true });
  }
  if (!readArguments(args, { clean: flag }).values.clean) await fill();
  return "";
});

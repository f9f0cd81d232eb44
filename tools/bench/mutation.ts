import path from "node:path";
import { folderOf } from "../compiler/matrix.js";
import { runProject } from "../compiler/run.js";
import { withScratch, writeFiles } from "../compiler/scratch.js";
import { filesOf } from "../extract/files.js";
import { mutantsOf } from "../mutation/mutants.js";
import { judge, type Fate } from "../mutation/trial.js";
import type { BenchVersion } from "./results.js";

/** The warm compiler of `mutate` beside one `tsc` run for each mutant, both on one core. */
export interface MutationSpeed {
  readonly version: BenchVersion;
  readonly mutants: number;
  readonly sameVerdicts: number;
  readonly timesFaster: number;
}

const name = "resolved-methods.ts";

const config = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    target: "es2022",
    module: "nodenext",
    types: [],
    skipLibCheck: true,
  },
};

export function measureMutation(version: BenchVersion): Promise<MutationSpeed> {
  const { files } = filesOf(["ResolvedMethods"], { withTests: true });
  const source = files[name] ?? "";
  const mutants = mutantsOf(name, source);

  return withScratch(
    { ...files, "tsconfig.json": JSON.stringify(config) },
    async (folder) => {
      const at = (file: string): string => path.join(folder, file);
      const setup = {
        typescript: folderOf(version),
        configPath: at("tsconfig.json"),
        config,
      };
      const tests = [at("resolved-methods.test-d.ts")];
      const subject = {
        file: at(name),
        source,
        mutants,
        users: [],
        rounds: [{ setup, tests }],
      };
      const start = performance.now();
      const warm = await judge([subject], undefined, 1);
      const warmSeconds = (performance.now() - start) / 1000;

      const options = { flags: version === "7.1" ? ["--singleThreaded"] : [] };
      let [coldSeconds, sameVerdicts] = [0, 0];
      for (const mutant of mutants) {
        writeFiles(folder, { [name]: mutant.source });
        const { ok, errors, seconds } = await runProject(
          version,
          folder,
          options,
        );
        const failure: Fate = errors.some(({ file }) => file === name)
          ? "does not compile"
          : "caught";
        if (warm.get(mutant) === (ok ? "survived" : failure)) sameVerdicts += 1;
        coldSeconds += seconds;
      }
      return {
        version,
        mutants: mutants.length,
        sameVerdicts,
        timesFaster: coldSeconds / warmSeconds,
      };
    },
  );
}

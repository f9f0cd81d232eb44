import { spawn } from "node:child_process";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { folderOf, type Version } from "../../tools/compiler/matrix.js";
import { mutantsOf, type Mutant } from "../../tools/mutation/mutants.js";
import { review } from "../../tools/mutation/review.js";
import { judge, type Subject } from "../../tools/mutation/trial.js";
import {
  fromPs,
  processorSeconds,
} from "../../tools/mutation/warm/processor-time.js";
import { endless, killingNative } from "../compiler/kill.js";
import { temporaryFolder } from "../extract/fixture.js";

const posix = test.skipIf(process.platform === "win32");

const source = `type Named<Name extends string> = Name;
export interface Box { readonly size?: 1 }
export type Label<Name> = Named<Name & string>;
export type Size = 1 | 2;`;

function subjectOn(version: Version, mutants: readonly Mutant[]): Subject {
  const folder = temporaryFolder({
    "box.d.ts": source,
    "user.d.ts": `import type { Size } from "./box.js";\nexport type Name = Pick<{ 1: 0; 2: 0 }, Size>[2];`,
    "box.test-d.ts": `import type { Box } from "./box.js";\nexport const box: Box = {};`,
  });
  const [file, user, tests] = ["box.d.ts", "user.d.ts", "box.test-d.ts"].map(
    (name) => path.join(folder, name),
  ) as [string, string, string];
  const setup = {
    typescript: folderOf(version),
    configPath: path.join(folder, "tsconfig.json"),
    config: { compilerOptions: { strict: true, lib: ["es5"], types: [] } },
  };
  return {
    file,
    source,
    mutants,
    users: [user],
    rounds: [{ setup, tests: [tests] }],
  };
}

const mutants = mutantsOf("box.d.ts", source);

test("tells caught, surviving and invalid mutants apart, and reviews their excuses", async () => {
  const verdicts = await judge([subjectOn("7.1", mutants)]);
  expect(mutants.map((mutant) => [mutant.name, verdicts.get(mutant)])).toEqual([
    ["Box: drop readonly from readonly size?: 1", "survived"],
    ["Box: drop ? from readonly size?: 1", "caught"],
    ["Label: drop Name from Name & string", "survived"],
    ["Label: drop string from Name & string", "does not compile"],
    ["Size: drop 1 from 1 | 2", "survived"],
    ["Size: drop 2 from 1 | 2", "does not compile"],
  ]);

  const { unexplained, stale } = review(mutants, verdicts, [
    {
      mutant: "Box: drop readonly from readonly size?: 1",
      reason: "A reason.",
    },
    { mutant: "Label: drop Name from Name & string", reason: " " },
    { mutant: "Box: drop ? from readonly size?: 1", reason: "Stale." },
  ]);
  expect(unexplained.map(({ line }) => line)).toEqual([3, 4]);
  expect(stale.map(({ reason }) => reason)).toEqual(["Stale."]);
});

/** One mutant with `text` added, and then an ordinary one of the same declaration. */
function adding(text: string): Mutant[] {
  return mutants
    .slice(0, 2)
    .map((mutant, at) =>
      at > 0
        ? mutant
        : { ...mutant, name: "Added", source: `${source}\n${text}` },
    );
}

test.for([
  ["runs past the limit", "7.1", endless],
  ["runs past the limit", "5.0", endless],
  ["overflows the stack", "7.1", `type Deep = ${"[".repeat(5_000_000)};`],
  ["overflows the stack", "6.0", `type Deep = ${"[".repeat(50_000)};`],
] as const)(
  "a mutant that %s on %s never ended, and the next is judged",
  async ([, version, text]) => {
    const verdicts = await judge([subjectOn(version, adding(text))]);
    expect([...verdicts.values()]).toEqual(["never ended", "caught"]);
  },
);

posix("a compiler that is killed from outside gives no verdict", async () => {
  await expect(
    killingNative("SIGKILL", judge([subjectOn("7.1", adding(endless))])),
  ).rejects.toThrow(/^No verdict on "Added".* gave no answer: died/);
});

posix.for([
  ["this system's way", processorSeconds],
  ["ps, as on macOS", fromPs],
] as const)(
  "by %s, working takes processor time, and waiting does not",
  async ([, secondsOf]) => {
    const [busy, idle] = ["for (;;);", "setTimeout(() => {}, 1e6)"].map(
      (code) => {
        const child = spawn(process.execPath, ["-e", code]);
        onTestFinished(() => void child.kill());
        return child.pid ?? 0;
      },
    ) as [number, number];
    await expect
      .poll(() => secondsOf(busy), { timeout: 60_000 })
      .toBeGreaterThanOrEqual(2);
    expect(secondsOf(idle)).toBeLessThan(1);
  },
);

import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { writeFiles } from "../../tools/compiler/scratch.js";
import { filesOf } from "../../tools/extract/files.js";
import { fromRoot } from "../../tools/paths.js";
import { everyDownload } from "./downloads.js";
import {
  blocksOf,
  commandsOf,
  newProject,
  type NewProject,
} from "./new-project.js";

const downloads = Object.fromEntries(everyDownload());
const forCopies = commandsOf("copying", "Run the copied tests");
const forOwnTests = commandsOf("type-tests", "Run the tests");
const [ownTest = ""] = blocksOf("type-tests", "Run the tests", "ts");

function follow({ run }: NewProject, commands: readonly string[]): void {
  for (const command of commands) {
    const { status, output } = run(command);
    expect(status, `${command}\n${output}`).toBe(0);
  }
}

/** Each command but an install has to fail, and to name `file`. */
function expectCaught(
  { run }: NewProject,
  commands: readonly string[],
  file: string,
): void {
  for (const command of commands.filter((line) => line.startsWith("npx"))) {
    const { status, output } = run(command);
    expect(status, command).not.toBe(0);
    expect(output, command).toContain(file);
  }
}

describe.each(["5.9", "6.0", "7.1"] as const)(
  "in a new project on TypeScript %s",
  (version) => {
    test("every download compiles with its tests, all in one folder", () => {
      const project = newProject(version);
      writeFiles(path.join(project.folder, "types"), downloads);
      follow(
        project,
        forCopies.filter((line) => !line.startsWith("npx vitest")),
      );
    }, 400_000);

    test("copied tests pass under both runners, and fail once the copy is wrong", () => {
      const project = newProject(version);
      const { files } = filesOf(["RouteParams"], { withTests: true });
      writeFiles(project.folder, files);
      follow(project, forCopies);

      const wrong =
        files["route-params.ts"]?.replace("Partial<", "Required<") ?? "";
      writeFiles(project.folder, { "route-params.ts": wrong });
      expectCaught(project, forCopies, "route-params.test-d.ts");
    });

    test("the guide's own test passes, with its plugin too, and fails once it is wrong", () => {
      const project = newProject(version);
      writeFiles(project.folder, {
        "split.test-d.mts": ownTest,
        "require-answer.mjs": fs.readFileSync(
          fromRoot("tools/compiler/require-answer.js"),
          "utf8",
        ),
        "vitest.config.mjs": blocksOf(
          "type-tests",
          "The compiler dies",
          "js",
        ).join(""),
      });
      follow(project, forOwnTests);

      writeFiles(project.folder, {
        "split.test-d.mts": ownTest.replace("string[]", "number[]"),
      });
      expectCaught(project, forOwnTests, "split.test-d.mts");
    });
  },
);

test("each job of the workflow passes, catches a fault, and leaves tsc alone", () => {
  const [workflow = ""] = blocksOf("type-tests", "In CI", "yaml");
  const versions = JSON.parse(
    /typescript: (\[.*\])/.exec(workflow)?.[1] ?? "",
  ) as string[];
  const step = /- run: (npx .*)/.exec(workflow)?.[1] ?? "";
  const jobs = versions.map((version) =>
    step.replace("${{ matrix.typescript }}", version),
  );
  const local = commandsOf("type-tests", "In CI");
  expect(jobs).toContain(local[0]);

  const project = newProject("6.0");
  writeFiles(project.folder, {
    ...filesOf(["InferDictionary"], { withTests: true }).files,
    "split.test-d.mts": ownTest,
    "tsconfig.type-tests.json": blocksOf("type-tests", "In CI", "json").join(
      "",
    ),
  });
  follow(project, [...forCopies.slice(0, 1), ...jobs]);
  expect(project.run(`${local[0] ?? ""} --version`).output).toContain(
    "Version 5.0",
  );
  expect(project.run("npx tsc --version").output).toContain("Version 6.0");

  writeFiles(project.folder, {
    "split.test-d.mts": ownTest.replace("string[]", "number[]"),
  });
  expectCaught(project, jobs, "split.test-d.mts");
});

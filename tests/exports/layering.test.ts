import { expect, test } from "vitest";
import { repository } from "../../tools/declarations/project.js";
import { filesUnder, importsOf } from "./files.js";

const shared = ["union", "internal"];

/** What a part of `types/` may import beside itself and the shared folders. */
const alsoAllowed: Partial<Record<string, string[]>> = {
  "index.d.ts": ["entity", "env"],
  short: ["entity"],
  config: ["env"],
  http: ["fields"],
};

function mayImport(file: string, target: string): boolean {
  const [, part = ""] = file.split("/");
  const folders = [part, ...shared, ...(alsoAllowed[part] ?? [])];
  return (
    target in (repository().manifest.dependencies ?? {}) ||
    folders.some((folder) => target.startsWith(`types/${folder}/`))
  );
}

test.each([
  ["types/http/a.d.ts", "../fields/b.js", true],
  ["types/config/builders/a.d.ts", "../../env/b.js", true],
  ["types/env/a.d.ts", "@standard-schema/spec", true],
  ["types/fields/a.d.ts", "../http/b.js", false],
  ["types/internal/a.d.ts", "../entity/b.js", false],
  ["types/env/a.d.ts", "../index.js", false],
  ["types/env/a.d.ts", "../../tools/paths.js", false],
  ["types/env/a.d.ts", "type-anatomy", false],
  ["types/env/a.d.ts", "zod", false],
])("%s may import %s: %s", (file, specifier, expected) => {
  const targets = importsOf(file, `type A = import("${specifier}").A;`);
  expect(targets.map((target) => mayImport(file, target))).toEqual([expected]);
});

test("the imports in types/ keep to its layers", () => {
  const breaches = filesUnder("types").flatMap((file) =>
    importsOf(file)
      .filter((target) => !mayImport(file, target))
      .map((target) => `${file} imports ${target}`),
  );
  expect(breaches).toEqual([]);
});

test("the tools import nothing of the site", () => {
  const breaches = filesUnder("tools")
    .filter((file) => file.endsWith(".ts"))
    .filter((file) =>
      importsOf(file).some((to) => to.startsWith(".vitepress/")),
    );
  expect(breaches).toEqual([]);
});

import type { Files } from "../compiler/scratch.js";
import { findExports } from "../declarations/exports.js";
import { repository, type Project } from "../declarations/project.js";
import { copiedTestOf } from "./copied-tests.js";
import { copyOf } from "./extract.js";

/** A copy's file name without `.ts`: the type's slug, or else the package's name. */
export function stemOf(
  names: readonly string[],
  project: Project = repository(),
): string {
  const [first, ...others] = findExports(names, project);
  if (first && others.length === 0) return first.slug;
  return project.manifest.name + (project.prefersShort ? "-short" : "");
}

export interface CopiedFiles {
  /** The copy, then its tests, by their names in one folder. */
  readonly files: Files;
  /** What the copy imports. */
  readonly packages: readonly string[];
  /** What only the tests import. */
  readonly testPackages: readonly string[];
}

export interface FileOptions {
  readonly withTests: boolean;
  /** The copy's file name without `.ts`, in place of the usual one. */
  readonly stem?: string;
}

/** With tests, the copy also gets the other exports that those tests use. */
export function filesOf(
  names: readonly string[],
  options: FileOptions,
  project: Project = repository(),
): CopiedFiles {
  const { withTests, stem = stemOf(names, project) } = options;
  // Types that share a file share a test, which is named after the first.
  const tested = findExports(names, project).filter(
    (item, index, all) =>
      withTests && all.findIndex(({ file }) => file === item.file) === index,
  );
  const tests = tested.map((item) => ({
    name: `${item.slug}.test-d.ts`,
    ...copiedTestOf(project, item, `./${stem}.js`),
  }));
  const needs = tests.flatMap((test) => test.needs);
  const { text, packages } = copyOf([...names, ...needs], project);
  const testPackages = new Set(tests.flatMap((test) => test.packages));
  return {
    files: {
      [`${stem}.ts`]: text,
      ...Object.fromEntries(tests.map((test) => [test.name, test.text])),
    },
    packages,
    testPackages: [...testPackages].filter((name) => !packages.includes(name)),
  };
}

import type { Files } from "../compiler/scratch.js";
import { findExports } from "../declarations/exports.js";
import { repository, type Project } from "../declarations/project.js";
import { copiedTestOf } from "./copied-tests.js";
import { copyOf, type Copy } from "./extract.js";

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
  /** The copy, its tests, and the other types that those use, by their names in one folder. */
  readonly files: Files;
  /** What the copy imports. */
  readonly packages: readonly string[];
  /** What only the tests import. */
  readonly testPackages: readonly string[];
}

export interface FileOptions {
  readonly withTests: boolean;
  /** The copy's file name without `.ts`, in place of the usual one. Its tests' names start with it. */
  readonly stem?: string;
}

interface AddedFile extends Pick<Copy, "text" | "packages"> {
  readonly name: string;
}

/**
 * The copy is the same with tests as without. The other types that those use
 * get a file of their own, which imports what the copy has.
 */
export function filesOf(
  names: readonly string[],
  options: FileOptions,
  project: Project = repository(),
): CopiedFiles {
  const { withTests, stem = stemOf(names, project) } = options;
  const { text, packages, exports } = copyOf(names, project);
  const specifier = `./${stem}.js`;
  const homeOf = (name: string): string =>
    exports.includes(name) ? specifier : `./${stem}.test-types.js`;

  // Types that share a file share a test, which is named after the first.
  const tested = findExports(names, project).filter(
    (item, index, all) =>
      withTests && all.findIndex(({ file }) => file === item.file) === index,
  );
  const tests = tested.map((item) => ({
    name: `${options.stem && stem !== item.slug ? `${stem}.` : ""}${item.slug}.test-d.ts`,
    ...copiedTestOf(project, item, homeOf),
  }));
  const lacking = tests
    .flatMap((test) => test.needs)
    .filter((name) => !exports.includes(name));
  const added: AddedFile[] = [...tests];
  if (lacking.length > 0) {
    added.push({
      name: `${stem}.test-types.ts`,
      ...copyOf(lacking, project, { specifier, exports }),
    });
  }

  const testPackages = new Set(added.flatMap((file) => file.packages));
  return {
    files: {
      [`${stem}.ts`]: text,
      ...Object.fromEntries(added.map((file) => [file.name, file.text])),
    },
    packages,
    testPackages: [...testPackages].filter((name) => !packages.includes(name)),
  };
}

import fs from "node:fs";
import path from "node:path";
import { nodesOf } from "../compiler/syntax.js";
import { readEntries, type PublicExport } from "../declarations/exports.js";
import { mirroredTestOf } from "../declarations/mirror.js";
import { errorAt, isRelative } from "../declarations/origin.js";
import type { Project } from "../declarations/project.js";
import { bindAlone } from "../declarations/single-file.js";
import { applyEdits } from "./edits.js";
import { lintComments, testExceptions, withoutDirectives } from "./lint.js";
import {
  declaredValues,
  pointedAt,
  useAt,
  type HomeOf,
} from "./module-uses.js";
import { unusedMarks } from "./unused.js";

export interface CopiedTest {
  readonly text: string;
  /** The exports that it imports, of which the copy may lack some. */
  readonly needs: readonly string[];
  /** The other packages that it imports. */
  readonly packages: readonly string[];
}

const note =
  "// This file is compiled, and never run. So it declares the values that it uses,\n// which works in an ES module and in CommonJS alike.";

/** An export's type test, with its imports of the package turned to the copy. */
export function copiedTestOf(
  project: Project,
  item: PublicExport,
  homeOf: HomeOf,
): CopiedTest {
  const test = mirroredTestOf(item.file);
  const fileName = path.join(project.root, test);
  if (!fs.existsSync(fileName)) {
    throw new Error(`${item.name} has no type test: ${test} is missing.`);
  }
  const source = fs.readFileSync(fileName, "utf8");
  const bound = bindAlone(fileName, source);
  const uses = nodesOf(bound.file).flatMap((node) => useAt(node) ?? []);
  const entries = readEntries(project).map(({ specifier }) => specifier);

  const needs: string[] = [];
  const packages: string[] = [];
  const edits = unusedMarks(bound);
  for (const use of uses) {
    const { specifier, names } = use;
    if (isRelative(specifier.text)) {
      const cause = "a test that is copied cannot import another file.";
      throw errorAt(project, specifier, cause);
    } else if (!entries.includes(specifier.text)) {
      packages.push(specifier.text);
      edits.push(...declaredValues(use));
    } else if (names) {
      needs.push(...names);
      edits.push(pointedAt(use, homeOf));
    } else {
      const cause = "a test that is copied must import the types by name.";
      throw errorAt(project, specifier, cause);
    }
  }
  const body = withoutDirectives(
    applyEdits(source, { pos: 0, end: source.length }, edits),
  );
  const head = [note, ...lintComments(body, testExceptions)].join("\n");
  return { text: `${head}\n\n${body}`, needs, packages };
}

import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { nodesOf } from "../compiler/syntax.js";
import { readEntries, type PublicExport } from "../declarations/exports.js";
import { mirroredTestOf } from "../declarations/mirror.js";
import { errorAt, isRelative } from "../declarations/origin.js";
import type { Project } from "../declarations/project.js";
import { bindAlone } from "../declarations/single-file.js";
import { applyEdits } from "./edits.js";
import { unusedMarks } from "./unused.js";

export interface CopiedTest {
  readonly text: string;
  /** The exports that it imports, all of which the copy must have. */
  readonly needs: readonly string[];
  /** The other packages that it imports. */
  readonly packages: readonly string[];
}

/** One use of a module. `names` is absent when the whole module is taken. */
interface Use {
  readonly specifier: ts.StringLiteral;
  readonly names: readonly string[] | undefined;
}

function useAt(node: ts.Node): Use | undefined {
  if (
    ts.isImportDeclaration(node) &&
    ts.isStringLiteral(node.moduleSpecifier)
  ) {
    const bindings = node.importClause?.namedBindings;
    const names =
      bindings && ts.isNamedImports(bindings)
        ? bindings.elements.map((item) => (item.propertyName ?? item.name).text)
        : undefined;
    return { specifier: node.moduleSpecifier, names };
  }
  if (
    ts.isImportTypeNode(node) &&
    ts.isLiteralTypeNode(node.argument) &&
    ts.isStringLiteral(node.argument.literal)
  ) {
    const names = node.qualifier?.getText().split(".", 1);
    return { specifier: node.argument.literal, names };
  }
  return undefined;
}

/** An export's type test, with its imports of the package turned to `copy`. */
export function copiedTestOf(
  project: Project,
  item: PublicExport,
  copy: string,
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
  for (const { specifier, names } of uses) {
    if (isRelative(specifier.text)) {
      const cause = "a test that is copied cannot import another file.";
      throw errorAt(project, specifier, cause);
    } else if (!entries.includes(specifier.text)) {
      packages.push(specifier.text);
    } else if (names) {
      needs.push(...names);
      const text = JSON.stringify(copy);
      edits.push({ pos: specifier.getStart(), end: specifier.end, text });
    } else {
      const cause = "a test that is copied must import the types by name.";
      throw errorAt(project, specifier, cause);
    }
  }
  const text = applyEdits(source, { pos: 0, end: source.length }, edits);
  return { text, needs, packages };
}

import type ts from "typescript";
import type { BoundFiles, Origin } from "../declarations/origin.js";
import { statementsOf } from "../compiler/top-level.js";
import { referencesOf } from "./references.js";

/** The statements that a copy needs for `origin` itself: none for an import. */
export function declarationsOf(origin: Origin): ts.Statement[] {
  return origin.kind === "declared"
    ? statementsOf(origin.file, origin.name)
    : [];
}

function dependenciesOf(
  project: BoundFiles,
  statement: ts.Statement,
): ts.Statement[] {
  return referencesOf(project, statement).references.flatMap(({ origin }) =>
    declarationsOf(origin),
  );
}

/**
 * `roots` and all that they depend on, each once. A file's statements stay
 * together and in their order, after those of the files that they use. What is
 * `given` elsewhere is left out, and not followed.
 */
export function closureOf(
  project: BoundFiles,
  roots: readonly ts.Statement[],
  given: readonly ts.Statement[] = [],
): ts.Statement[] {
  // Iterating over a set also visits what is added on the way.
  const needed = new Set(roots);
  for (const statement of needed) {
    for (const other of dependenciesOf(project, statement))
      if (!given.includes(other)) needed.add(other);
  }

  const ordered: ts.Statement[] = [];
  const visited = new Set<ts.SourceFile>();
  function place(statement: ts.Statement): void {
    const file = statement.getSourceFile();
    if (visited.has(file)) return;
    visited.add(file);
    const own = file.statements.filter((sibling) => needed.has(sibling));
    own.flatMap((sibling) => dependenciesOf(project, sibling)).forEach(place);
    ordered.push(...own);
  }
  roots.forEach(place);
  return ordered;
}

import ts from "typescript";
import { nodesOf, parse } from "../compiler/syntax.js";
import { readEntries } from "../declarations/exports.js";
import type { Edit } from "./edits.js";
import { specifier } from "./imports.js";

/** Where a test finds one of the package's types. */
export type HomeOf = (name: string) => string;

/** One use of a module. `names` is absent when the whole module is taken. */
export interface Use {
  readonly node: ts.ImportDeclaration | ts.ImportTypeNode;
  readonly specifier: ts.StringLiteral;
  readonly names: readonly string[] | undefined;
}

function elementsOf(
  node: ts.ImportDeclaration,
): readonly ts.ImportSpecifier[] | undefined {
  const bindings = node.importClause?.namedBindings;
  return bindings && ts.isNamedImports(bindings)
    ? bindings.elements
    : undefined;
}

function importedBy({ propertyName, name }: ts.ImportSpecifier): string {
  return (propertyName ?? name).text;
}

export function useAt(node: ts.Node): Use | undefined {
  if (
    ts.isImportDeclaration(node) &&
    ts.isStringLiteral(node.moduleSpecifier)
  ) {
    const names = elementsOf(node)?.map(importedBy);
    return { node, specifier: node.moduleSpecifier, names };
  }
  if (
    ts.isImportTypeNode(node) &&
    ts.isLiteralTypeNode(node.argument) &&
    ts.isStringLiteral(node.argument.literal)
  ) {
    const names = node.qualifier?.getText().split(".", 1);
    return { node, specifier: node.argument.literal, names };
  }
  return undefined;
}

/** The names that some code imports from the package's entries. */
export function importedFromPackage(code: string): string[] {
  const entries = readEntries().map((entry) => entry.specifier);
  return nodesOf(parse(code))
    .flatMap((node) => useAt(node) ?? [])
    .flatMap((use) =>
      entries.includes(use.specifier.text) ? (use.names ?? []) : [],
    );
}

function replacing(node: ts.Node, text: string): Edit {
  return { pos: node.getStart(), end: node.end, text };
}

function typeImport(
  elements: readonly ts.ImportSpecifier[],
  from: string,
): string {
  const list = elements.map((item) =>
    specifier(importedBy(item), item.name.text),
  );
  return `import type { ${list.join(", ")} } from "${from}";`;
}

/** Turns a use of the package to the files that have its names. */
export function pointedAt(
  { node, specifier, names = [] }: Use,
  homeOf: HomeOf,
): Edit {
  const [home = "", ...others] = new Set(names.map(homeOf));
  if (others.length === 0 || !ts.isImportDeclaration(node))
    return replacing(specifier, JSON.stringify(home));
  const lines = [home, ...others].map((from) =>
    typeImport(
      (elementsOf(node) ?? []).filter(
        (item) => homeOf(importedBy(item)) === from,
      ),
      from,
    ),
  );
  return replacing(node, lines.join("\n"));
}

/**
 * Declares what a test imports as values. A project that is not `"type": "module"`
 * may import only types under `verbatimModuleSyntax`, which `tsc --init` sets.
 */
export function declaredValues({ node, specifier: from }: Use): Edit[] {
  if (!ts.isImportDeclaration(node)) return [];
  const elements = elementsOf(node) ?? [];
  const types = elements.filter((item): boolean =>
    ts.isTypeOnlyImportDeclaration(item),
  );
  const values = elements.filter((item) => !types.includes(item));
  if (values.length === 0) return [];
  const lines = [
    ...(types.length > 0 ? [typeImport(types, from.text)] : []),
    ...values.map(
      (item) =>
        `declare const ${item.name.text}: typeof import("${from.text}").${importedBy(item)};`,
    ),
  ];
  return [replacing(node, lines.join("\n"))];
}

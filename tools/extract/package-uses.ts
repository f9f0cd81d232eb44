import ts from "typescript";
import { nodesOf } from "../compiler/syntax.js";

/** A place in the reader's code that names an export of an entry. */
export interface Use extends ts.TextRange {
  readonly entry: ts.StringLiteral;
  readonly name: string;
  /** The top-level name that the reader gave it, if any. */
  readonly local?: string;
  /** What to write here, given its name in the copy. */
  readonly spell: (name: string) => string;
}

export interface PackageUses {
  readonly uses: Use[];
  /** What brings the names in, and must go. */
  readonly imports: ts.ImportDeclaration[];
}

function entryOf(node: ts.Node | undefined): ts.StringLiteral | undefined {
  const isOurs =
    node && ts.isStringLiteral(node) && /^type-anatomy(\/|$)/.test(node.text);
  return isOurs ? node : undefined;
}

const plain = (name: string): string => name;

/** `import("type-anatomy").Name`. */
function importTypeUse(node: ts.ImportTypeNode): Use | undefined {
  const { argument, qualifier } = node;
  const entry = ts.isLiteralTypeNode(argument) && entryOf(argument.literal);
  const first = qualifier && nodesOf(qualifier).find(ts.isIdentifier);
  if (!entry || !first) return undefined;
  const pos = node.getStart();
  return { pos, end: first.end, entry, name: first.text, spell: plain };
}

/** An imported `Name`, or `Namespace.Name`. */
function identifierUse(
  checker: ts.TypeChecker,
  node: ts.Identifier,
): Use | undefined {
  const { parent } = node;
  const symbol = ts.isExportSpecifier(parent)
    ? (parent.propertyName ?? parent.name) === node
      ? checker.getExportSpecifierLocalTargetSymbol(parent)
      : undefined
    : checker.getSymbolAtLocation(node);
  const [binding] = symbol?.declarations ?? [];
  const statement = ts.findAncestor(binding, ts.isImportDeclaration);
  const entry = entryOf(statement?.moduleSpecifier);
  if (!binding || !entry) return undefined;
  const pos = node.getStart();
  if (ts.isImportSpecifier(binding)) {
    const isAlsoExportedName =
      ts.isExportSpecifier(parent) && !parent.propertyName;
    return {
      pos,
      end: node.end,
      entry,
      name: (binding.propertyName ?? binding.name).text,
      local: binding.name.text,
      spell: (name) =>
        isAlsoExportedName && name !== node.text
          ? `${name} as ${node.text}`
          : name,
    };
  }
  return ts.isQualifiedName(parent) && parent.left === node
    ? { pos, end: parent.end, entry, name: parent.right.text, spell: plain }
    : undefined;
}

/** Each name in `export { Name } from "type-anatomy"`, whose last part must go. */
function reExportUses(node: ts.ExportDeclaration): Use[] {
  const entry = entryOf(node.moduleSpecifier);
  const clause = node.exportClause;
  if (!entry || !clause || !ts.isNamedExports(clause)) return [];
  return clause.elements.map((element) => {
    const isLast = element === clause.elements.at(-1);
    const { text } = element.name;
    return {
      pos: element.getStart(),
      end: isLast ? node.end : element.end,
      entry,
      name: (element.propertyName ?? element.name).text,
      spell: (name) =>
        (name === text ? name : `${name} as ${text}`) + (isLast ? " };" : ""),
    };
  });
}

/** Every use that `file` makes of the package, however it is imported. */
export function packageUsesOf(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
): PackageUses {
  const imports = file.statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) => entryOf(moduleSpecifier));
  // Asking about any other name could start the very check that never ends.
  const bound = new Set(
    imports
      .flatMap(nodesOf)
      .filter(ts.isIdentifier)
      .map(({ text }) => text),
  );
  const uses = nodesOf(file).flatMap((node) => {
    if (ts.isImportTypeNode(node)) return importTypeUse(node) ?? [];
    if (ts.isExportDeclaration(node)) return reExportUses(node);
    const isBound = ts.isIdentifier(node) && bound.has(node.text);
    return (isBound && identifierUse(checker, node)) || [];
  });
  return { uses, imports };
}

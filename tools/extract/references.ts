import ts from "typescript";
import { isLookedUp, symbolOf } from "../declarations/identifiers.js";
import {
  errorAt,
  follow,
  isRelative,
  type BoundFiles,
  type Origin,
} from "../declarations/origin.js";
import { declaredBy } from "../compiler/top-level.js";

/** A place that spells a top-level name, and must change if the name does. */
export interface Reference extends ts.TextRange {
  /** The name itself. The range is wider for `module.Name`. */
  readonly node: ts.Identifier;
  readonly origin: Origin;
}

export interface References {
  /** Those to other statements, and the statement's own names. */
  readonly references: readonly Reference[];
  readonly globals: readonly string[];
}

function leftmost(name: ts.EntityName): ts.Identifier {
  return ts.isIdentifier(name) ? name : leftmost(name.left);
}

/** The `Name` of `node.Name`. */
function memberAfter({ parent }: ts.Identifier): ts.Identifier | undefined {
  if (ts.isQualifiedName(parent)) return parent.right;
  return ts.isPropertyAccessExpression(parent) && ts.isIdentifier(parent.name)
    ? parent.name
    : undefined;
}

/** `module.Name` or `import("./module.js").Name`, which becomes `Name`. */
function throughModule(
  project: BoundFiles,
  start: ts.Node,
  module: ts.Symbol | undefined,
  member: ts.Identifier | undefined,
): Reference {
  const symbol =
    module &&
    member &&
    project.checker.tryGetMemberInModuleExports(member.text, module);
  const origin = symbol && follow(project, symbol).origin;
  if (!origin) {
    const cause = "only a named declaration of another file can be inlined.";
    throw errorAt(project, start, cause);
  }
  return { node: member, origin, pos: start.getStart(), end: member.end };
}

function importTypeReference(
  project: BoundFiles,
  node: ts.ImportTypeNode,
): Reference | undefined {
  const { argument, qualifier } = node;
  const specifier = ts.isLiteralTypeNode(argument)
    ? argument.literal
    : argument;
  if (!ts.isStringLiteral(specifier) || !isRelative(specifier.text)) {
    return undefined;
  }
  const keyword = node.getChildAt(node.isTypeOf ? 1 : 0);
  const module = project.checker.getSymbolAtLocation(specifier);
  const member = qualifier && leftmost(qualifier);
  return throughModule(project, keyword, module, member);
}

function scan(project: BoundFiles, statement: ts.Statement): References {
  const file = statement.getSourceFile();
  const references: Reference[] = [];
  const globals: string[] = [];

  function add(node: ts.Identifier, origin: Origin): void {
    references.push({ node, origin, pos: node.getStart(), end: node.end });
  }

  function lookUp(node: ts.Identifier): void {
    const symbol = symbolOf(project.checker, node);
    if (!symbol?.declarations?.length) {
      globals.push(node.text);
      return;
    }
    const { origin, aliases } = follow(project, symbol);
    if (origin) add(node, origin);
    else if (aliases.length > 0) {
      const module = project.checker.getAliasedSymbol(symbol);
      references.push(throughModule(project, node, module, memberAfter(node)));
    }
  }

  function visit(node: ts.Node): void {
    if (ts.isImportTypeNode(node)) {
      const reference = importTypeReference(project, node);
      if (reference) references.push(reference);
      node.typeArguments?.forEach(visit);
    } else if (!ts.isIdentifier(node)) ts.forEachChild(node, visit);
    else if (isLookedUp(node)) lookUp(node);
  }

  for (const node of declaredBy(statement)) {
    add(node, { kind: "declared", file, name: node.text });
  }
  visit(statement);
  return { references, globals };
}

const cache = new WeakMap<ts.Statement, References>();

/** The names from outside itself that a top-level statement uses. */
export function referencesOf(
  project: BoundFiles,
  statement: ts.Statement,
): References {
  const found = cache.get(statement) ?? scan(project, statement);
  cache.set(statement, found);
  return found;
}

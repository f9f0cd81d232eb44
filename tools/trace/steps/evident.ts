import ts from "typescript";
import { declarationOf, symbolOf } from "./references.js";

const computing = new Set([
  ts.SyntaxKind.ConditionalType,
  ts.SyntaxKind.IndexedAccessType,
  ts.SyntaxKind.IntersectionType,
  ts.SyntaxKind.MappedType,
  ts.SyntaxKind.TypeQuery,
]);

/** `any` and `never` swallow or leave a union, which is worth a step. */
const extremes = new Set([
  ts.SyntaxKind.AnyKeyword,
  ts.SyntaxKind.NeverKeyword,
]);

/** Whether `node` is a pattern: it has an `infer` that belongs to a test outside it. */
export function isPattern(node: ts.Node): boolean {
  if (ts.isInferTypeNode(node)) return true;
  if (ts.isConditionalTypeNode(node)) return false;
  return ts.forEachChild(node, isPattern) ?? false;
}

/**
 * Whether a type's value can be read off its code, once its parameters are
 * known. This looks at syntax alone, so that paths do not depend on values.
 */
export function isEvident(checker: ts.TypeChecker, type: ts.TypeNode): boolean {
  const seen = new Set<ts.Node>();
  const isParameter = (node: ts.Node): boolean =>
    Boolean(
      (symbolOf(checker, node)?.flags ?? 0) & ts.SymbolFlags.TypeParameter,
    );

  function computes(node: ts.Node): boolean {
    if (computing.has(node.kind)) return true;
    if (ts.isTypeOperatorNode(node)) {
      if (node.operator === ts.SyntaxKind.KeyOfKeyword) return true;
    } else if (ts.isUnionTypeNode(node)) {
      if (node.types.some(isParameter)) return true;
    } else if (ts.isTemplateLiteralTypeSpan(node) || ts.isRestTypeNode(node)) {
      if (isParameter(node.type) && !isPattern(node.parent)) return true;
    }
    const symbol = symbolOf(checker, node);
    if (symbol && symbol.flags & ts.SymbolFlags.TypeAlias) {
      const declaration = declarationOf(symbol);
      if (!declaration || declaration.typeParameters) return true;
      if (seen.has(declaration.type)) return false;
      seen.add(declaration.type);
      return extremes.has(declaration.type.kind) || computes(declaration.type);
    }
    return ts.forEachChild(node, computes) ?? false;
  }

  return !computes(type);
}

import ts from "typescript";
import type { Shape, Site } from "../site.js";
import { codeOf } from "../source.js";
import { bindingsOf } from "./operands.js";
import { accessShape, originsOf } from "./operation-origins.js";
import { explainOperation, operationRules } from "./operation-words.js";
import { operandOf, type Written } from "./type.js";

/** Nodes that the compiler counts as types, but which only wrap one. */
const wrappers = new Set([
  ts.SyntaxKind.NamedTupleMember,
  ts.SyntaxKind.OptionalType,
  ts.SyntaxKind.RestType,
  ts.SyntaxKind.TemplateLiteralTypeSpan,
]);

/** The types that are written directly inside `node`. */
function typesIn(node: ts.Node): ts.TypeNode[] {
  const found: ts.TypeNode[] = [];
  const visit = (child: ts.Node): void => {
    if (ts.isTypeNode(child) && !wrappers.has(child.kind)) found.push(child);
    else if (!ts.isComputedPropertyName(child)) ts.forEachChild(child, visit);
  };
  if (ts.isImportTypeNode(node)) node.typeArguments?.forEach(visit);
  else if (!ts.isLiteralTypeNode(node)) ts.forEachChild(node, visit);
  return found;
}

function captionOf(operand: ts.TypeNode): string | undefined {
  const { parent } = operand;
  if (ts.isIndexedAccessTypeNode(parent)) {
    return operand === parent.objectType ? "object" : "index";
  }
  if (ts.isPropertySignature(parent)) return `property ${codeOf(parent.name)}`;
  if (ts.isParameter(parent)) return `parameter ${codeOf(parent.name)}`;
  if (ts.isMethodSignature(parent)) return `${codeOf(parent.name)} returns`;
  if (ts.isIndexSignatureDeclaration(parent)) return "index signature";
  if (ts.isFunctionLike(parent)) return "returns";
  return ts.isRestTypeNode(parent) ? "spread" : undefined;
}

/** Any type that is made of other types, and a leaf if it has none. */
export function operationShape(site: Site, { node, scope }: Written): Shape {
  const hasMembers = ts.isTypeLiteralNode(node) || ts.isFunctionLike(node);
  const inner = hasMembers ? scope.flattenedAt(node) : scope;
  const isAccess = ts.isIndexedAccessTypeNode(node);
  const isRead = (): boolean =>
    site.children.some(({ place }) =>
      String(place.caption).startsWith("property "),
    );
  const operands = typesIn(node).map((operand) =>
    operandOf(
      site,
      operand,
      inner,
      captionOf(operand),
      isAccess && operand === node.objectType ? isRead : undefined,
    ),
  );
  const [object, index] = isAccess ? operands : [];
  return {
    kind: operands.length > 0 ? "operation" : "leaf",
    parts: () => operands,
    ...(object && index
      ? accessShape(site, object, index)
      : originsOf(site, operands)),
    rules: () => operationRules(site, operands),
    facts: () => ({
      ...explainOperation(site, operands),
      // An object's members are in its value already.
      ...(operands.length > 0 &&
        !hasMembers && { operands: bindingsOf(operands) }),
    }),
  };
}

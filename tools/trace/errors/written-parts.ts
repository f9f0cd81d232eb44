/** Finds the code of a value's part. Where it is not written out, that is the whole. */
import ts from "typescript";

function bare(node: ts.Node): ts.Node {
  if (ts.isPropertyAssignment(node)) return bare(node.initializer);
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    (ts.isAsExpression(node) && ts.isConstTypeReference(node.type));
  return isWrapper ? bare(node.expression) : node;
}

export function memberIn(
  whole: ts.Node,
  property: ts.Symbol | undefined,
): ts.Node {
  const declaration = property?.valueDeclaration;
  return declaration?.parent === bare(whole) ? declaration : whole;
}

export function elementsIn(whole: ts.Node): readonly ts.Node[] | undefined {
  const node = bare(whole);
  return ts.isArrayLiteralExpression(node) &&
    !node.elements.some(ts.isSpreadElement)
    ? node.elements
    : undefined;
}

export function returnIn(whole: ts.Node): ts.Node {
  const node = bare(whole);
  const isShort =
    ts.isArrowFunction(node) && !node.type && !ts.isBlock(node.body);
  return isShort ? node.body : whole;
}

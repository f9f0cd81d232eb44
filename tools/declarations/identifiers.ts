import ts from "typescript";

/** Whether an identifier is looked up in scope, unlike a property's name. */
export function isLookedUp(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  const roles = parent as Partial<Record<string, unknown>> & ts.Node;
  return ["name", "propertyName", "label"].every((key) => roles[key] !== node);
}

/** What a looked-up identifier means: in `{ name }`, the value and not the key. */
export function symbolOf(
  checker: ts.TypeChecker,
  node: ts.Identifier,
): ts.Symbol | undefined {
  const { parent } = node;
  return ts.isShorthandPropertyAssignment(parent) && parent.name === node
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : checker.getSymbolAtLocation(node);
}

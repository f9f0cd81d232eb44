import ts from "typescript";

/** `node` and everything in it, in the order of the text. */
export function descendantsOf(node: ts.Node, all: ts.Node[] = []): ts.Node[] {
  all.push(node);
  ts.forEachChild(node, (child) => void descendantsOf(child, all));
  return all;
}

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

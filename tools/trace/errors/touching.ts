import ts from "typescript";
import type { Session } from "../session.js";
import { isTraceable } from "./codes.js";

function overlaps(
  { start = 0, length = 0 }: ts.Diagnostic,
  node: ts.Node,
): boolean {
  return start <= node.end && node.getStart() < start + Math.max(length, 1);
}

/** Whether `node` is returned, written or an initial value. Its error is then beside it. */
function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  return ts.isBinaryExpression(parent)
    ? parent.right === node &&
        parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
    : ts.isReturnStatement(parent) ||
        (ts.hasOnlyExpressionInitializer(parent) &&
          parent.initializer === node);
}

/** The code that a trace of `node` is about: all that it is the name or the value of. */
export function extentOf(node: ts.Node): ts.Node {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return extentOf(parent);
  const isName = ts.getNameOfDeclaration(parent as ts.Declaration) === node;
  return isName || isAssigned(node) ? parent : node;
}

export function errorsIn(
  errors: readonly ts.Diagnostic[],
  node: ts.Node,
): ts.Diagnostic[] {
  return errors.filter(
    (error) => error.file === node.getSourceFile() && overlaps(error, node),
  );
}

/** The errors in `start`, and in each declaration of its file that its type rests on. */
export function errorsTouching(
  checker: ts.TypeChecker,
  errors: readonly ts.Diagnostic[],
  start: ts.Node,
): ts.Diagnostic[] {
  if (errors.length === 0) return [];
  const file = start.getSourceFile();
  const reached = new Set([extentOf(start)]);
  /** A body or an initial value has no say in a type that is written. */
  const bodies = new Set<ts.Node>();
  function visit(node: ts.Node): void {
    const {
      type,
      initializer,
      body = initializer,
    } = node as Partial<Record<"type" | "initializer" | "body", ts.Node>>;
    if (type && body && node !== extentOf(start)) bodies.add(body);
    const symbol = ts.isShorthandPropertyAssignment(node)
      ? checker.getShorthandAssignmentValueSymbol(node)
      : ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    for (const declaration of (symbol && symbol.declarations) || []) {
      if (declaration.getSourceFile() !== file) continue;
      const { moduleSpecifier } =
        ts.findAncestor(declaration, ts.isImportDeclaration) ?? {};
      if (moduleSpecifier) reached.add(moduleSpecifier);
      reached.add(
        ts.isBindingElement(declaration)
          ? ts.walkUpBindingElementsAndPatterns(declaration)
          : declaration,
      );
    }
    ts.forEachChild(node, (child) => {
      if (!bodies.has(child)) visit(child);
    });
  }
  for (const node of reached) visit(node);
  const touches = (error: ts.Diagnostic, node: ts.Node): boolean =>
    overlaps(error, node) &&
    ![...bodies].some((body) => body.pos >= node.pos && overlaps(error, body));
  return errors.filter((error) =>
    [...reached].some((node) => touches(error, node)),
  );
}

/** The error that made the type of `node` fail. It may be in any of the user's files. */
export function errorBehind(
  { checker, libraries }: Session,
  node: ts.Node,
): ts.Diagnostic | undefined {
  if (libraries.of(node)) return undefined;
  // A value that does not fit keeps its type.
  const errors = checker
    .getDiagnostics(node.getSourceFile())
    .filter(({ code }) => !isTraceable(code));
  return errorsIn(errors, node)[0] ?? errorsTouching(checker, errors, node)[0];
}

import ts from "typescript";
import type { Session } from "../session.js";

function overlaps(
  { start = 0, length = 0 }: ts.Diagnostic,
  node: ts.Node,
): boolean {
  return start <= node.end && node.getStart() < start + Math.max(length, 1);
}

/** The code that a trace of `node` is about: all of a declaration, if it names one. */
export function extentOf(node: ts.Node): ts.Node {
  const { parent } = node;
  const isName = ts.getNameOfDeclaration(parent as ts.Declaration) === node;
  return isName ? parent : node;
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
  /** A body has no say in the type of a function whose return type is written. */
  const bodies = new Set<ts.Node>();
  function visit(node: ts.Node): void {
    const { type, body } = node as Partial<ts.FunctionDeclaration>;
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
  const errors = checker.getDiagnostics(node.getSourceFile());
  return errorsIn(errors, node)[0] ?? errorsTouching(checker, errors, node)[0];
}

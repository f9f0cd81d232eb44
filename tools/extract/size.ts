import ts from "typescript";
import { parse } from "../compiler/syntax.js";

/** The lines of a module that are neither blank nor only a comment. */
export function linesOfCode(text: string): number {
  const file = parse(text);
  const lineAt = (position: number): number =>
    file.getLineAndCharacterOfPosition(position).line;
  const lines = new Set<number>();
  function visit(node: ts.Node): void {
    if (ts.isJSDoc(node) || node.kind === ts.SyntaxKind.EndOfFileToken) return;
    if (node.getChildCount() > 0) node.getChildren().forEach(visit);
    else if (node.getWidth() > 0) lines.add(lineAt(node.getStart()));
  }
  visit(file);
  return lines.size;
}

import ts from "typescript";
import type { Site } from "./site.js";
import type { Line, Source } from "./step.js";
import { shortened } from "./words.js";

const printer = ts.createPrinter({ removeComments: true });
const printed = new WeakMap<ts.Node, string>();
const longestLabel = 100;

/** A node's code on one line, without its comments. */
export function codeOf(node: ts.Node): string {
  const code =
    printed.get(node) ??
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/(?<=\[)\r?\n\s*|\r?\n\s*(?=\]|\.\w)/g, "")
      .replace(/\r?\n\s*/g, " ");
  printed.set(node, code);
  return shortened(code, longestLabel);
}

export function labelOf({ place, shape }: Site): string {
  if (place.label) return place.label();
  return shape.active?.map(codeOf).join(" extends ") ?? codeOf(place.node);
}

/** A statement, or one member of an interface or class, which can be very long. */
function isDefinition(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isInterfaceDeclaration(parent)) return ts.isTypeElement(node);
  if (ts.isClassLike(parent)) return ts.isClassElement(node);
  return (
    ts.isSourceFile(parent) || ts.isModuleBlock(parent) || ts.isBlock(parent)
  );
}

export function lineOf(node: ts.Node): Line {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  return { file: file.fileName, line: line + 1 };
}

export function sourceOf({ place: { node }, shape }: Site): Source {
  const [first, last] = shape.active ?? [node, node];
  const file = node.getSourceFile();
  const definition = ts.findAncestor(node, isDefinition) ?? node;
  const start = definition.getStart();
  return {
    ...lineOf(first),
    text: file.text.slice(start, definition.end),
    from: first.getStart() - start,
    to: last.end - start,
  };
}

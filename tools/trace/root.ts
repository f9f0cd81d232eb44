import ts from "typescript";
import type { Session } from "./session.js";
import type { Place } from "./site.js";
import type { Target } from "./step.js";
import { declarationOf, symbolAt } from "./steps/references.js";
import { typePlace } from "./steps/type.js";
import { valuePlace } from "./steps/value.js";
import { namesIn } from "./names.js";

/** The smallest node that covers the offsets. */
function nodeAt(parent: ts.Node, from: number, to: number): ts.Node {
  const child = ts.forEachChild(parent, (node) =>
    node.end >= to && node.getStart() <= from ? node : undefined,
  );
  return child ? nodeAt(child, from, to) : parent;
}

/** The node that a target means. */
export function nodeOf(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  target: Target,
): ts.Node | undefined {
  if ("name" in target) {
    return namesIn(checker, file).find(({ text }) => text === target.name);
  }
  const node =
    "position" in target
      ? nodeAt(file, target.position, target.position + 1)
      : nodeAt(file, target.from, target.to);
  return node === file ? undefined : widened(node);
}

/** A name stands for the reference or the call that it is the name of. */
function widened(node: ts.Node): ts.Node {
  const { parent } = node;
  if (ts.isTypeAliasDeclaration(node) || ts.isVariableDeclaration(node)) {
    return node.name;
  }
  if (ts.isQualifiedName(parent)) return widened(parent);
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
    return widened(parent);
  }
  const isCallee =
    (ts.isCallExpression(parent) || ts.isNewExpression(parent)) &&
    parent.expression === node;
  const isPartOfType = ts.isTypeNode(parent) && !ts.isTypeNode(node);
  return isCallee || isPartOfType || ts.isLiteralTypeNode(parent)
    ? parent
    : node;
}

/** The name of an alias, where it is declared or imported. It has no arguments. */
function aliasPlace(
  { checker, outermost }: Session,
  symbol: ts.Symbol,
  { name, type, typeParameters }: ts.TypeAliasDeclaration,
): Place {
  const list = typeParameters
    ?.map((parameter) => parameter.name.text)
    .join(", ");
  return {
    role: "root",
    node: name,
    label: () => (list ? `${name.text}<${list}>` : name.text),
    evaluate: () => checker.getDeclaredTypeOfSymbol(symbol),
    open: (site) => ({
      kind: "alias",
      parts: () => [
        site.part(typePlace("result", { node: type, scope: outermost })),
      ],
      facts: () => ({
        explanation: `\`${name.text}\` is an alias, so it has the value of its definition.`,
      }),
    }),
  };
}

/** The first step of a trace that starts at `node`, if that has a type. */
export function rootPlace(session: Session, node: ts.Node): Place | undefined {
  if (ts.isTypeNode(node)) {
    const type = ts.isPartOfTypeNode(node) && !("dotDotDotToken" in node);
    if (type) return typePlace("root", { node, scope: session.outermost });
  }
  const symbol = ts.isIdentifier(node)
    ? symbolAt(session.checker, node)
    : undefined;
  const alias = declarationOf(symbol);
  // A value and a type may share a name. It means the type only in the type's own declaration.
  const isValue = symbol && symbol.flags & ts.SymbolFlags.Value;
  if (symbol && alias && (!isValue || alias.name === node)) {
    return aliasPlace(session, symbol, alias);
  }
  return ts.isExpression(node) ? valuePlace(session, "root", node) : undefined;
}

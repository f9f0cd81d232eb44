import ts from "typescript";
import { nodesOf, parse } from "../compiler/syntax.js";

/** A rule of typescript-eslint's recommended set that some code has to break. */
interface Exception {
  readonly rule: string;
  readonly reason: string;
  readonly isNeededBy: (node: ts.Node) => boolean;
}

/** A line of its own, or after the `?` of a conditional, where Prettier puts it. */
const directive =
  /^ *\/\/ eslint-disable-next-line .*\n|(?<=\? )\/\/ eslint-disable-next-line .*\n */gm;

/** Drops the directives for this repository's linter, but for the rule `kept`. */
export function withoutDirectives(text: string, kept?: string): string {
  return text.replace(directive, (line) =>
    kept && line.includes(` ${kept} `) ? line : "",
  );
}

function isEmptyObjectType(node: ts.Node): boolean {
  if (ts.isInterfaceDeclaration(node))
    return (
      node.members.length === 0 &&
      (node.heritageClauses?.[0]?.types.length ?? 0) < 2
    );
  return (
    ts.isTypeLiteralNode(node) &&
    node.members.length === 0 &&
    !ts.isIntersectionTypeNode(node.parent)
  );
}

const emptyObject: Exception = {
  rule: "no-empty-object-type",
  reason: "An empty object type is meant here: no properties, or no more.",
  isNeededBy: isEmptyObjectType,
};

/** In a copy, each `any` has a directive and a reason of its own. */
export const copyExceptions: readonly Exception[] = [emptyObject];

export const testExceptions: readonly Exception[] = [
  emptyObject,
  {
    rule: "no-explicit-any",
    reason: "What a type makes of `any` is under test.",
    isNeededBy: (node) => node.kind === ts.SyntaxKind.AnyKeyword,
  },
  {
    rule: "no-unused-expressions",
    reason: "An expression is here to be compiled, and is never run.",
    isNeededBy: (node) =>
      ts.isExpressionStatement(node) &&
      !ts.isCallExpression(node.expression) &&
      !ts.isVoidExpression(node.expression),
  },
  {
    rule: "no-unused-vars",
    reason: "A name may be here only for its type.",
    isNeededBy: (node) =>
      ts.isTypeQueryNode(node) ||
      (ts.isIdentifier(node) && node.text.startsWith("_")),
  },
];

/** A comment for each of `exceptions` that `text` needs. */
export function lintComments(
  text: string,
  exceptions: readonly Exception[],
): string[] {
  const nodes = nodesOf(parse(text));
  return exceptions
    .filter(({ isNeededBy }) => nodes.some(isNeededBy))
    .map(
      ({ rule, reason }) =>
        `/* eslint @typescript-eslint/${rule}: "off" -- ${reason} */`,
    );
}

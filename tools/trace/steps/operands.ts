import ts from "typescript";
import type { Site } from "../site.js";
import { codeOf } from "../source.js";
import type { Binding } from "../step.js";

/** A union may have thousands of members, and its value shows them anyway. */
const mostListed = 20;

function hasName(node: ts.Node): boolean {
  return (
    ts.isTypeReferenceNode(node) ||
    ts.isTypeQueryNode(node) ||
    (ts.forEachChild(node, hasName) ?? false)
  );
}

/** Each operand once, named by its code. One that names nothing is its own value. */
export function bindingsOf(operands: readonly Site[]): Binding[] {
  const named = operands
    .filter(({ place }) => hasName(place.node))
    .slice(0, mostListed);
  const byCode = new Map(named.map((site) => [codeOf(site.place.node), site]));
  return Array.from(byCode, ([name, { session, type }]) => ({
    name,
    value: session.values.of(type),
  }));
}

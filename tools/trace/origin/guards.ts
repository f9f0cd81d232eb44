import ts from "typescript";
import type { Site } from "../site.js";
import { isPattern } from "../steps/evident.js";

const keywords = new Set([
  ts.SyntaxKind.AnyKeyword,
  ts.SyntaxKind.NeverKeyword,
  ts.SyntaxKind.UnknownKeyword,
]);

export function isKeyword({ place }: Site): boolean {
  return keywords.has(place.node.kind);
}

/** The test that chose `site` as its branch, if one did. */
export function testAbove({ parent, place }: Site): Site | undefined {
  const isBranch = place.caption === "then" || place.caption === "else";
  return isBranch ? parent : undefined;
}

/** A side of a test, and what it only wraps: `T` in `[T]`, `1 & T` or `IsAny<T>`. */
function testedBy(side: Site): Site[] {
  const { node } = side.place;
  if (isKeyword(side) || isPattern(node)) return [];
  const isWrapper =
    ts.isTupleTypeNode(node) ||
    ts.isIntersectionTypeNode(node) ||
    ts.isTypeReferenceNode(node);
  return [side, ...(isWrapper ? operandsOf(side).flatMap(testedBy) : [])];
}

function operandsOf({ parts }: Site): Site[] {
  return parts.filter(({ place }) => place.role === "operand");
}

/**
 * In `[T] extends [never] ? never : …`, the `never` that is written only passes on
 * that of `T`. So a keyword in a branch leads to what its test looked at.
 */
export function guardsOf(site: Site): Site[] {
  const test = isKeyword(site) ? testAbove(site) : undefined;
  return test ? operandsOf(test).flatMap(testedBy) : [];
}

/** How the operands of a type lead to its value, for "Where did this come from?". */
import ts from "typescript";
import { keyOfName, keysRead, type Route } from "../origin/route.js";
import type { Shape, Site } from "../site.js";
import { isKeyof } from "./operation-words.js";
import { propertyOf } from "./property.js";
import { symbolOf } from "./references.js";

/** Whether an operand is written as the member that has this key in a `Route`. */
function isMember(
  { session, place }: Site,
  index: number,
  key: string,
): boolean {
  const { parent } =
    ts.findAncestor(
      place.node,
      (node) => !ts.isParenthesizedTypeNode(node.parent),
    ) ?? place.node;
  const name = (parent as ts.NamedDeclaration).name;
  if (ts.isPropertySignature(parent)) {
    const symbol = name && session.checker.getSymbolAtLocation(name);
    return symbol !== undefined && keyOfName(symbol.escapedName) === key;
  }
  if (ts.isIndexSignatureDeclaration(parent)) return key.startsWith("[");
  if (ts.isParameter(parent)) return key === `(${index})`;
  if (ts.isFunctionLike(parent)) return key === "()" && !name;
  return key === `<${index}>` || key === `.${index}`;
}

/** A property whose type is that same property is an error, and could be followed without end. */
function readsItself(site: Site, ...operands: readonly Site[]): boolean {
  return (
    site.session.internals.isErrorType(site.type) &&
    [...site.ancestors()].some(
      (above) =>
        above.place.node === site.place.node &&
        operands.every(({ type }, index) => above.parts[index]?.type === type),
    )
  );
}

/** `object[index]` has the value of the properties that it reads. */
export function accessShape(
  site: Site,
  object: Site,
  index: Site,
): Partial<Shape> {
  const { session } = site;
  let read: Site[] | undefined;
  const properties = (): Site[] =>
    (read ??= propertyOf(site, object, index.type));
  const at = (): Route[] => keysRead(session, object.type, index.type);
  const parts = (): Site[] => [object, index, ...properties()];
  if (readsItself(site, object, index)) {
    const cause = (): string =>
      "The type of this property depends on itself, so the compiler goes on with `any`.";
    return { parts, feeders: () => [], cause };
  }
  return {
    parts,
    read: () => properties()[0],
    // In a library, the object is the way back to the user's code.
    feeders: () =>
      site.isOwn
        ? [index, ...properties(), { site: object, at }]
        : [index, { site: object, at }, ...properties()],
  };
}

/** How the operands of any other type make its value. */
export function originsOf(
  { session, place: { node } }: Site,
  operands: readonly Site[],
): Partial<Shape> {
  // `keyof never` is not `never`, so a `never` from `keyof` is its own work.
  if (isKeyof(node)) return { feeders: () => [] };
  const isMade =
    ts.isTupleTypeNode(node) ||
    ts.isArrayTypeNode(node) ||
    ts.isTypeLiteralNode(node) ||
    ts.isFunctionLike(node) ||
    // `NoInfer<T>` and `Uppercase<T>` are aliases, and pass their argument on.
    (symbolOf(session.checker, node)?.flags ?? 0) &
      (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
  if (!isMade) return {};
  const spreads = operands.filter(({ place }) => place.caption === "spread");
  // A spread moves the elements after it, and `List[number]` reads them all.
  const isAnyElement = (key: string): boolean =>
    ts.isTupleTypeNode(node) && (spreads.length > 0 || key === "<0>");
  return {
    member: (key) =>
      operands.filter(
        (each, index) => isAnyElement(key) || isMember(each, index, key),
      ),
    feeders: () => spreads.map((site) => ({ site })),
  };
}

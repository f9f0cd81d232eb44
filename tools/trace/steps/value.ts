import ts from "typescript";
import { keyOfName, type Route } from "../origin/route.js";
import type { Session } from "../session.js";
import type { Place, Shape, Site } from "../site.js";
import type { Role } from "../step.js";
import { callShape } from "./call.js";
import { isEvident } from "./evident.js";
import { expressionShape } from "./expression.js";
import { definitionOf } from "./property.js";
import { typePlace } from "./type.js";
import { variableShape } from "./variable.js";

/** An expression without the wrappers that leave its type alone. */
function unwrapped(node: ts.Node): ts.Node {
  return ts.isParenthesizedExpression(node) || ts.isSatisfiesExpression(node)
    ? unwrapped(node.expression)
    : node;
}

/** An expression, or the name in the declaration of a value. */
export function valuePlace(
  { checker }: Session,
  role: Role,
  given: ts.Node,
): Place {
  const node = unwrapped(given);
  return {
    role,
    node,
    evaluate: () => checker.getTypeAtLocation(node),
    open: (site) => shapeOf(site, node),
  };
}

/** Whether a site's code has led back to itself. */
export function isOpenAbove(site: Site): boolean {
  return [...site.ancestors()].some(
    // The shape of any other ancestor may still be in the making.
    (above) =>
      above.place.node === site.place.node && above.shape.kind !== "mismatch",
  );
}

/** A call's children are not asked for, or one step would open all that leads to it. */
function isDeadEnd(site: Site): boolean {
  return site.shape.kind !== "call" && site.children.length === 0;
}

/** Whether a site leads somewhere only by steps that were added. */
function isAdded(site: Site): boolean {
  return (
    site.shape.kind !== "call" &&
    site.children.every(({ place }) => place.added?.())
  );
}

/** The part for a value, which is a step only if it leads somewhere. */
export function ifItLeadsOn(make: (rest: Partial<Place>) => Site): Site {
  const site = make({
    hidden: () => isDeadEnd(site),
    added: () => isAdded(site),
  });
  return site;
}

/** A value that `parent` uses. */
export function inputOf(parent: Site, node: ts.Node, caption: string): Site {
  const place = valuePlace(parent.session, "operand", node);
  return ifItLeadsOn((rest) => parent.part({ ...place, caption, ...rest }));
}

/** The same, in a place where release 0.1.0 had no step. */
export function addedInputOf(
  parent: Site,
  node: ts.Node,
  caption: string,
): Site {
  const place = valuePlace(parent.session, "operand", node);
  return ifItLeadsOn((rest) =>
    parent.part({ ...place, caption, ...rest, added: () => true }),
  );
}

export function valueShape(
  explanation: string,
  parts: () => readonly Site[],
  rest: Partial<Shape> = {},
): Shape {
  return { kind: "value", parts, facts: () => ({ explanation }), ...rest };
}

/** A value that is one property of `object`. */
function readShape(
  site: Site,
  explanation: string,
  object: Site,
  property: ts.Symbol | undefined,
  shown: readonly Site[] = [object],
): Shape {
  const definition = definitionOf(site, property, object);
  const at = (): Route[] =>
    property ? [[keyOfName(property.escapedName)]] : [];
  return valueShape(explanation, () => [...shown, ...definition], {
    read: () => definition[0],
    feeders: () => [...definition, { site: object, at }],
  });
}

/**
 * The part that gives `parent` its type. Narrowing and widening can come between
 * the two, and the part is then an operand, not the result.
 */
export function giverOf(parent: Site, place: Place): Site {
  const { internals } = parent.session;
  const isSame = internals.isTypeIdenticalTo(place.evaluate(), parent.type);
  return parent.part({ ...place, role: isSame ? "result" : "operand" });
}

export const leaf: Shape = {
  kind: "leaf",
  facts: () => ({
    explanation:
      "The compiler infers this type from the code, with no type to evaluate.",
  }),
};

function shapeOf(site: Site, node: ts.Node): Shape {
  const { session } = site;
  if (
    ts.isCallExpression(node) ||
    ts.isNewExpression(node) ||
    ts.isTaggedTemplateExpression(node)
  ) {
    return callShape(site, node);
  }
  if (ts.isMemberName(node) || ts.isQualifiedName(node))
    return variableShape(site, node);
  if (ts.isPropertyAccessExpression(node)) {
    const object = session.checker.getTypeAtLocation(node.expression);
    if (object.getSymbol()?.flags === ts.SymbolFlags.ValueModule) {
      return variableShape(site, node.name);
    }
    return readShape(
      site,
      "This reads a property of an object.",
      inputOf(site, node.expression, "object"),
      object.getProperty(node.name.text),
    );
  }
  if (ts.isAwaitExpression(node)) {
    const promise = inputOf(site, node.expression, "promise");
    return valueShape(
      "`await` gives the type that the promise holds.",
      () => [promise],
      { feeders: () => [{ site: promise, at: () => [["<0>"]] }] },
    );
  }
  if (ts.isNonNullExpression(node)) {
    return valueShape("`!` removes `null` and `undefined`.", () => [
      inputOf(site, node.expression, "value"),
    ]);
  }
  if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) {
    const written = { node: node.type, scope: session.outermost };
    const hidden = (): boolean => isEvident(session.checker, node.type);
    return valueShape("An assertion gives the type that it names.", () => [
      giverOf(site, { ...typePlace("result", written), hidden }),
    ]);
  }
  return expressionShape(site, node) ?? leaf;
}

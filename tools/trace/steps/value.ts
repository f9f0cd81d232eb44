import ts from "typescript";
import type { Session } from "../session.js";
import type { Place, Shape, Site } from "../site.js";
import type { Role } from "../step.js";
import { callShape } from "./call.js";
import { isEvident } from "./evident.js";
import { definitionOf } from "./property.js";
import { symbolAt } from "./references.js";
import { typePlace } from "./type.js";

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

function isDeadEnd({ shape, children }: Site): boolean {
  return shape.kind !== "call" && children.length === 0;
}

/** A value that `parent` uses. It is a step only if it leads somewhere. */
export function inputOf(parent: Site, node: ts.Node, caption: string): Site {
  const place = valuePlace(parent.session, "operand", node);
  const site: Site = parent.part({
    ...place,
    caption,
    hidden: () => isDeadEnd(site),
  });
  return site;
}

function valueShape(explanation: string, parts: () => readonly Site[]): Shape {
  return { kind: "value", parts, facts: () => ({ explanation }) };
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

function variableShape(site: Site, name: ts.Node): Shape {
  const { session } = site;
  const symbol = symbolAt(session.checker, name);
  const declaration = symbol?.valueDeclaration;
  const isOpen = [...site.ancestors()].some(
    ({ place }) => place.node === site.place.node,
  );
  if (!declaration || isOpen) return leaf;
  if (ts.isBindingElement(declaration)) {
    const whole = ts.findAncestor(declaration, ts.isVariableDeclaration);
    const object = session.checker.getTypeAtLocation(declaration.parent);
    const key = (declaration.propertyName ?? declaration.name).getText();
    return valueShape("This variable is one part of a larger value.", () => [
      ...(whole?.initializer
        ? [inputOf(site, whole.initializer, "taken from")]
        : []),
      ...definitionOf(site, object.getProperty(key)),
    ]);
  }
  if (
    ts.isPropertySignature(declaration) ||
    ts.isPropertyDeclaration(declaration)
  ) {
    return valueShape("A property has the type that is declared for it.", () =>
      definitionOf(site, symbol),
    );
  }
  if (!ts.hasOnlyExpressionInitializer(declaration)) return leaf;
  const { type, initializer } = declaration as Partial<ts.VariableDeclaration>;
  if (type) {
    const place = typePlace("result", { node: type, scope: session.outermost });
    const hidden = (): boolean => isEvident(session.checker, type);
    return valueShape("Its type is declared.", () => [
      giverOf(site, { ...place, caption: "declared as", hidden }),
    ]);
  }
  if (!initializer) return leaf;
  return valueShape("Its type is inferred from its initial value.", () => {
    const place = valuePlace(session, "result", initializer);
    const giver: Site = giverOf(site, {
      ...place,
      hidden: () => isDeadEnd(giver),
    });
    return [giver];
  });
}

/** `typeof value`, in a type. */
export function queryShape(site: Site, node: ts.TypeQueryNode): Shape {
  return variableShape(site, node.exprName);
}

const leaf: Shape = {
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
  if (ts.isIdentifier(node)) return variableShape(site, node);
  if (ts.isPropertyAccessExpression(node)) {
    const object = session.checker.getTypeAtLocation(node.expression);
    if (object.getSymbol()?.flags === ts.SymbolFlags.ValueModule) {
      return variableShape(site, node.name);
    }
    return valueShape("This reads a property of an object.", () => [
      inputOf(site, node.expression, "object"),
      ...definitionOf(site, object.getProperty(node.name.text)),
    ]);
  }
  if (ts.isAwaitExpression(node)) {
    return valueShape("`await` gives the type that the promise holds.", () => [
      inputOf(site, node.expression, "promise"),
    ]);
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
  return leaf;
}

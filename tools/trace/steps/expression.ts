/** Expressions that build a value out of others: literals, functions and operators. */
import ts from "typescript";
import { keyOfName, keysRead } from "../origin/route.js";
import type { Shape, Site } from "../site.js";
import { codeOf } from "../source.js";
import { isEvident } from "./evident.js";
import { annotationOf } from "./references.js";
import { returnedBy } from "./signature.js";
import { typePlace } from "./type.js";
import { addedInputOf, valueShape } from "./value.js";

function built(
  explanation: string,
  parts: readonly Site[],
  rest?: Partial<Shape>,
): Shape {
  return valueShape(explanation, () => parts, rest);
}

function objectShape(site: Site, node: ts.ObjectLiteralExpression): Shape {
  const { checker } = site.session;
  const parts = node.properties.map((each) => {
    if (ts.isSpreadAssignment(each)) {
      return addedInputOf(site, each.expression, "spread");
    }
    const value = ts.isPropertyAssignment(each) ? each.initializer : each.name;
    return addedInputOf(site, value, `property ${codeOf(each.name)}`);
  });
  const keyAt = (index: number): string | undefined => {
    const name = node.properties[index]?.name;
    const symbol = name && checker.getSymbolAtLocation(name);
    return symbol && keyOfName(symbol.escapedName);
  };
  return built("An object literal has the types of its properties.", parts, {
    member: (key) => parts.filter((_, index) => keyAt(index) === key),
    feeders: () =>
      parts.filter(({ place }) => place.caption === "spread").reverse(),
  });
}

function arrayShape(site: Site, node: ts.ArrayLiteralExpression): Shape {
  const parts = node.elements.map((each, index) =>
    ts.isSpreadElement(each)
      ? addedInputOf(site, each.expression, "spread")
      : addedInputOf(site, each, `element ${index}`),
  );
  const spreads = parts.filter(({ place }) => place.caption === "spread");
  return built("An array literal has the types of its elements.", parts, {
    member: (key) =>
      parts.filter((_, index) => key === "<0>" || key === `.${index}`),
    feeders: () => spreads,
    cause: () =>
      parts.length === 0
        ? "`[]` has no element to take a type from, so it is `never[]`. Give it a type, as in `[] as string[]`."
        : undefined,
  });
}

export function functionShape(
  site: Site,
  node: ts.SignatureDeclaration,
): Shape {
  const { checker, outermost } = site.session;
  const type = annotationOf(node);
  const parts = type
    ? [
        site.part({
          ...typePlace("operand", { node: type, scope: outermost }),
          caption: "returns",
          hidden: () => isEvident(checker, type),
          added: () => true,
        }),
      ]
    : returnedBy(node).map((each) => addedInputOf(site, each, "returns"));
  const explanation = type
    ? "A function has the return type that is written for it."
    : "A function's return type is inferred from what it returns.";
  return built(explanation, parts, {
    member: (key) => (key === "()" ? parts : []),
    feeders: () => [],
  });
}

/** Undefined for an expression that is made of no other. */
export function expressionShape(site: Site, node: ts.Node): Shape | undefined {
  const { session } = site;
  const input = (each: ts.Node, caption: string): Site =>
    addedInputOf(site, each, caption);
  if (ts.isObjectLiteralExpression(node)) return objectShape(site, node);
  if (ts.isArrayLiteralExpression(node)) return arrayShape(site, node);
  if (
    ts.isArrowFunction(node) ||
    ts.isFunctionExpression(node) ||
    ts.isFunctionDeclaration(node)
  ) {
    return functionShape(site, node);
  }
  if (ts.isAssertionExpression(node)) {
    return built("`as const` keeps literals, and makes the value read-only.", [
      input(node.expression, "value"),
    ]);
  }
  if (ts.isConditionalExpression(node)) {
    return built("A choice has the types of both its branches.", [
      input(node.whenTrue, "if true"),
      input(node.whenFalse, "if false"),
    ]);
  }
  if (ts.isBinaryExpression(node)) {
    return built("An operator's type follows from those of its sides.", [
      input(node.left, "left side"),
      input(node.right, "right side"),
    ]);
  }
  if (!ts.isElementAccessExpression(node)) return undefined;
  const object = input(node.expression, "object");
  const index = session.checker.getTypeAtLocation(node.argumentExpression);
  const at = (): string[][] => keysRead(session, object.type, index);
  return built("This reads a property or an element.", [object], {
    feeders: () => [{ site: object, at }],
  });
}

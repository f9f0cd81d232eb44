import ts from "typescript";
import { marked } from "../../marked-text.js";
import type { Shape, Site } from "../site.js";
import { isEvident } from "./evident.js";
import { functionShape } from "./expression.js";
import { definitionOf } from "./property.js";
import { annotationOf, symbolAt } from "./references.js";
import { typePlace } from "./type.js";
import {
  addedInputOf,
  giverOf,
  ifItLeadsOn,
  inputOf,
  isOpenAbove,
  leaf,
  valuePlace,
  valueShape,
} from "./value.js";

/** The keys from the whole of a destructured value down to one of its variables. */
function routeTo(element: ts.BindingElement): string[] {
  const { parent: pattern, propertyName, name } = element;
  const key = ts.isArrayBindingPattern(pattern)
    ? pattern.elements.indexOf(element)
    : (propertyName ?? name).getText();
  const outer = ts.isBindingElement(pattern.parent)
    ? routeTo(pattern.parent)
    : [];
  return [...outer, `.${key}`];
}

function destructuredShape(site: Site, element: ts.BindingElement): Shape {
  const { initializer } =
    ts.findAncestor(element, ts.isVariableDeclaration) ?? {};
  const object = site.session.checker.getTypeAtLocation(element.parent);
  const key = (element.propertyName ?? element.name).getText();
  const wholes = initializer ? [inputOf(site, initializer, "taken from")] : [];
  const definition = definitionOf(site, object.getProperty(key));
  const isOfWhole = ts.isVariableDeclaration(
    ts.walkUpBindingElementsAndPatterns(element),
  );
  return valueShape(
    "This variable is one part of a larger value.",
    () => [...wholes, ...definition],
    {
      feeders: () => [
        ...definition,
        ...(isOfWhole ? wholes : []).map((whole) => ({
          site: whole,
          at: () => [routeTo(element)],
        })),
      ],
    },
  );
}

function propertyShape(site: Site, name: ts.Node, property: ts.Symbol): Shape {
  const object = ts.isQualifiedName(name)
    ? inputOf(site, name.left, "object")
    : undefined;
  const definition = definitionOf(site, property, object);
  const at = (): string[][] => [[`.${property.name}`]];
  return valueShape(
    "A property has the type that is written for it, or else that of its initial value.",
    () => definition,
    {
      feeders: () => [...definition, ...(object ? [{ site: object, at }] : [])],
    },
  );
}

/** Why a variable is `never` or `any`, where its declaration does not say so. */
function causeOf(
  site: Site,
  symbol: ts.Symbol,
  declaration: ts.Node,
): string | undefined {
  const { checker, values } = site.session;
  const name = marked(symbol.name);
  const declared = checker.getTypeOfSymbol(symbol);
  if (values.extremeOf(site.type) === "never" && !values.extremeOf(declared)) {
    return `${name} is declared as ${values.quoted(declared)}, and the checks before this place have ruled all of that out.`;
  }
  if (ts.isCatchClause(declaration.parent)) {
    return `Anything can be thrown, so ${name} is ${values.quoted(declared)}.`;
  }
  const { type, initializer } = declaration as Partial<ts.VariableDeclaration>;
  const { parent } = declaration;
  const hasContext =
    ts.isExpression(parent) && checker.getContextualType(parent);
  const isBare = ts.isParameter(declaration) && !type && !initializer;
  return isBare && !hasContext
    ? `The parameter ${name} has no type, so it is \`any\`.`
    : undefined;
}

function declaredShape(site: Site, declaration: ts.Node): Shape {
  const { session } = site;
  if (!ts.hasOnlyExpressionInitializer(declaration)) return leaf;
  const { initializer } = declaration;
  const type = annotationOf(declaration);
  if (type) {
    const place = typePlace("result", { node: type, scope: session.outermost });
    const hidden = (): boolean => isEvident(session.checker, type);
    return valueShape("Its type is declared.", () => [
      giverOf(site, { ...place, caption: "declared as", hidden }),
    ]);
  }
  if (!initializer) return leaf;
  const place = valuePlace(session, "result", initializer);
  return valueShape("Its type is inferred from its initial value.", () => [
    ifItLeadsOn((rest) => giverOf(site, { ...place, ...rest })),
  ]);
}

/** `{ port }`, which stands for the variable of that name. */
function shorthandShape(
  site: Site,
  node: ts.ShorthandPropertyAssignment,
): Shape {
  const variable = site.session.checker.getShorthandAssignmentValueSymbol(node);
  const name = ts.getNameOfDeclaration(variable?.declarations?.[0]);
  return valueShape("This property is the variable of its name.", () =>
    name ? [addedInputOf(site, name, "variable")] : [],
  );
}

const named: Shape = {
  kind: "leaf",
  facts: () => ({
    explanation:
      "It is not an alias, so it stays as it is named. Each of its members can be traced.",
  }),
};

/** The name of a value, in an expression or after `typeof`. */
export function variableShape(site: Site, name: ts.Node): Shape {
  const symbol = symbolAt(site.session.checker, name);
  const { Class, Enum, Interface, ValueModule, Function, Variable } =
    ts.SymbolFlags;
  const flags = symbol?.flags ?? ts.SymbolFlags.None;
  if (
    flags & (Class | Enum | Interface | ValueModule) &&
    !(flags & (Function | Variable))
  )
    return named;
  const declaration = symbol?.valueDeclaration;
  if (!declaration || ts.isSourceFile(declaration) || isOpenAbove(site))
    return leaf;
  if (ts.isBindingElement(declaration))
    return destructuredShape(site, declaration);
  if (
    ts.isPropertySignature(declaration) ||
    ts.isPropertyDeclaration(declaration)
  ) {
    return propertyShape(site, name, symbol);
  }
  if (ts.isShorthandPropertyAssignment(declaration))
    return shorthandShape(site, declaration);
  if (ts.isFunctionLike(declaration) && !ts.isAccessor(declaration)) {
    // The type of an overloaded function is all its signatures, and no one body.
    return symbol.declarations?.length === 1
      ? functionShape(site, declaration)
      : leaf;
  }
  return {
    ...declaredShape(site, declaration),
    cause: () => causeOf(site, symbol, declaration),
  };
}

import ts from "typescript";
import type { Mapper, Signature } from "../internals.js";
import type { Shape, Site } from "../site.js";
import { typePlace } from "./type.js";
import { giverOf, inputOf } from "./value.js";

type Call = ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression;

/** The mappers that made a signature from its declaration, the earliest first. */
function stagesOf({ target, mapper }: Signature): Mapper[] {
  return target && mapper ? [...stagesOf(target), mapper] : [];
}

/** The values that a call is made from: the object of a method, and the arguments. */
function inputsOf(site: Site, node: Call): Site[] {
  if (ts.isTaggedTemplateExpression(node)) return [];
  const { expression: callee, arguments: given = [] } = node;
  const object = ts.isPropertyAccessExpression(callee)
    ? [inputOf(site, callee.expression, "called on")]
    : [];
  const maker = ts.isCallExpression(callee)
    ? [inputOf(site, callee, "function")]
    : [];
  return [
    ...object,
    ...maker,
    ...given.map((argument, index) =>
      inputOf(site, argument, `argument ${index + 1}`),
    ),
  ];
}

export function callShape(site: Site, node: Call): Shape {
  const { checker, internals, outermost, values } = site.session;
  const signature: Signature | undefined = checker.getResolvedSignature(node);
  const { target, mapper, declaration, compositeSignatures } = signature ?? {};
  // A signature that keeps its own type parameters was not instantiated by this call.
  const parameters = signature?.typeParameters
    ? []
    : (target?.typeParameters ?? []);
  const returned =
    declaration && !compositeSignatures && !ts.isJSDocSignature(declaration)
      ? declaration.type
      : undefined;
  const given = node.typeArguments?.length;

  function returnSite(): Site[] {
    if (!signature || !returned) return [];
    const scope = outermost.withStages(stagesOf(signature));
    const place = typePlace("result", { node: returned, scope });
    return [giverOf(site, { ...place, caption: "returns" })];
  }

  function explain(): string {
    if (!declaration && !ts.isNewExpression(node)) {
      return "The compiler found no signature for this call.";
    }
    const how = given ? "are given in the call" : "are inferred from the call";
    const first = parameters.length > 0 ? `The type arguments ${how}. ` : "";
    if (returned) {
      return first
        ? `${first}The return type is then evaluated with them.`
        : "A call has the return type of its function.";
    }
    return ts.isNewExpression(node)
      ? `${first}\`new\` gives an instance of the class.`
      : `${first}The function has no one written return type to open.`;
  }

  return {
    kind: "call",
    parts: () => [...inputsOf(site, node), ...returnSite()],
    // The return type comes first: an `any` argument need not be the cause.
    feeders: () => [...site.parts].reverse(),
    facts: () => ({
      explanation: explain(),
      arguments: parameters.map((parameter, index) => ({
        ...values.binding(
          parameter,
          mapper ? internals.instantiateType(parameter, mapper) : parameter,
        ),
        ...(index >= (given ?? 0) && { by: given ? "default" : "inference" }),
      })),
    }),
  };
}

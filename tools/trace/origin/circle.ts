/** A declaration whose type is needed to work out that same type, and so is `any`. */
import ts from "typescript";
import { marked } from "../../marked-text.js";
import type { Site } from "../site.js";
import { codeOf } from "../source.js";
import type { Extreme } from "../step.js";
import { symbolAt } from "../steps/references.js";
import { inputOf } from "../steps/value.js";
import { listed } from "../words.js";
import type { Lead } from "./leads.js";

export interface Circle {
  /** The declaration. It is never a step. */
  readonly site: Site;
  readonly explanation: string;
}

function declarationAt({ session, place: { node } }: Site): ts.Node {
  const { checker, circles } = session;
  const { type, initializer } = node.parent as Partial<ts.PropertyDeclaration>;
  if ((type ?? initializer) === node && circles.has(node.parent))
    return node.parent;
  const name = ts.isTypeQueryNode(node) ? node.exprName : node;
  const declaration = ts.isCallExpression(node)
    ? checker.getResolvedSignature(node)?.declaration
    : symbolAt(checker, name)?.valueDeclaration;
  return declaration ?? node;
}

/** The circle that the compiler met, if a lead ends at a value or a function in one. */
export function circleAt(
  { site, route }: Lead,
  is: Extreme,
): Circle | undefined {
  const { circles } = site.session;
  if (is !== "any" || circles.size === 0 || route.some((key) => key !== "()"))
    return undefined;
  const declaration = declarationAt(site) as ts.Declaration;
  const circle = circles.get(declaration);
  if (!circle) return undefined;
  const name = ts.getNameOfDeclaration(declaration);
  const others = circle
    .flatMap((each) => ts.getNameOfDeclaration(each) ?? [])
    .filter((each) => each !== name)
    .map(codeOf);
  const what = ts.isFunctionLike(declaration) ? "return type" : "type";
  const whose = name ? marked(codeOf(name)) : "this function";
  const way = others[0] ? `, by way of ${listed([...new Set(others)])}` : "";
  return {
    site: inputOf(site, name ?? declaration, "declaration"),
    explanation: `The ${what} of ${whose} depends on itself${way}, so the compiler goes on with \`any\`. Write a ${what} that does not.`,
  };
}

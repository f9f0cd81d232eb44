import ts from "typescript";
import type { Scope } from "../scope.js";
import type { Place, Shape, Site } from "../site.js";
import type { Role } from "../step.js";
import { aliasShape, type OpenLoops } from "./alias.js";
import { conditionalShape } from "./conditional.js";
import { isEvident } from "./evident.js";
import { mappedShape } from "./mapped.js";
import { operationShape } from "./operation.js";
import { declarationOf, symbolOf } from "./references.js";
import type { DirectTest } from "./tail-call.js";
import { variableShape } from "./variable.js";

/** A type as it is written, and what its parameters stand for. */
export interface Written<Node extends ts.Node = ts.TypeNode> {
  readonly node: Node;
  readonly scope: Scope;
  /** Present in tail position, where a call can start a loop's next round. */
  readonly loops?: OpenLoops | undefined;
  /** Present on the way from a branch to the conditional that it directly tests. */
  readonly direct?: DirectTest | undefined;
}

function withoutParentheses(node: ts.TypeNode): ts.TypeNode {
  return ts.isParenthesizedTypeNode(node)
    ? withoutParentheses(node.type)
    : node;
}

export function typePlace(role: Role, written: Written): Place {
  const node = withoutParentheses(written.node);
  return {
    role,
    node,
    evaluate: written.direct?.evaluate ?? (() => written.scope.typeOf(node)),
    open: (site) => shapeOf(site, { ...written, node }),
  };
}

/** An input of `parent`. It is a step only if there is something to work out. */
export function operandOf(
  parent: Site,
  node: ts.TypeNode,
  scope: Scope,
  caption?: string,
  aside?: Place["aside"],
): Site {
  return parent.part({
    ...typePlace("operand", { node, scope }),
    caption,
    aside,
    hidden: () => isEvident(parent.session.checker, node),
  });
}

function shapeOf(site: Site, written: Written): Shape {
  const { node, scope } = written;
  const { checker } = site.session;
  if (ts.isConditionalTypeNode(node)) {
    return conditionalShape(site, { ...written, node });
  }
  if (ts.isMappedTypeNode(node)) return mappedShape(site, { node, scope });
  if (ts.isTypeQueryNode(node)) return variableShape(site, node.exprName);
  const symbol = symbolOf(checker, node);
  if (symbol && symbol.flags & ts.SymbolFlags.TypeParameter) {
    const giver = scope.givers.get(checker.getDeclaredTypeOfSymbol(symbol));
    return {
      kind: "parameter",
      feeders: () => (giver ? [{ site: giver }] : []),
      facts: () => ({
        explanation: `This is the value that \`${symbol.name}\` has here.`,
      }),
    };
  }
  const declaration = declarationOf(symbol);
  if (symbol && declaration) {
    const given = (node as ts.NodeWithTypeArguments).typeArguments ?? [];
    return aliasShape(site, written, { symbol, declaration, given });
  }
  return operationShape(site, written);
}

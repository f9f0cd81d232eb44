import ts from "typescript";
import type { Mapper } from "../internals.js";
import type { Scope } from "../scope.js";
import type { Session } from "../session.js";

/** A conditional that the compiler tests once, where it would otherwise distribute. */
export interface DirectTest {
  readonly node: ts.Node;
  readonly evaluate: () => ts.Type;
}

/**
 * `{ a: 1 } & { a: 2 }` becomes `never` only when the compiler reduces it. It does
 * so before it distributes, except in a tail call. So one conditional can have two
 * values: `never` when it stands alone, and a branch's when it ends another.
 */
export function directTestOf(
  { internals, outermost }: Session,
  branch: ts.TypeNode,
  mapper: Mapper,
  later: Scope,
): DirectTest | undefined {
  const type = internals.getTypeFromTypeNode(branch);
  if (!(type.flags & ts.TypeFlags.Conditional)) return undefined;
  const { root, mapper: own } = type as ts.ConditionalType & {
    mapper?: Mapper;
  };
  if (!root.isDistributive) return undefined;
  const scope = outermost.withStages(own ? [own, mapper] : [mapper]);
  const left = scope.apply(root.checkType);
  const isEmpty =
    left.isIntersection() &&
    internals.getReducedType(left).flags & ts.TypeFlags.Never;
  if (!isEmpty) return undefined;
  return {
    node: root.node,
    evaluate: () =>
      later.apply(
        internals.getConditionalType(root, scope.mapperAt(root.node)),
      ),
  };
}

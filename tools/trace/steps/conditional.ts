import ts from "typescript";
import { deferredOn } from "../deferred.js";
import type { ConditionalRoot } from "../internals.js";
import type { Refusal } from "../observer.js";
import type { Scope } from "../scope.js";
import type { Decision } from "../session.js";
import type { Facts, Shape, Site } from "../site.js";
import { distributionShape } from "./distribution.js";
import { inferGivers } from "./inferred.js";
import { directTestOf } from "./tail-call.js";
import { failureOf, testFacts } from "./test.js";
import { failureRules, passRules } from "./test-rules.js";
import { operandOf, typePlace, type Written } from "./type.js";

/** A decision, and the stages of the scope that were still to come when it fell. */
export interface Settled extends Decision {
  readonly later: Scope;
}

/** The compiler decides a test at the first stage at which it can. */
function settle(
  { session }: Site,
  root: ConditionalRoot,
  scope: Scope,
): Settled | undefined {
  const { stages } = scope;
  for (let count = 0; count <= stages.length; count++) {
    const early =
      count < stages.length ? scope.withStages(stages.slice(0, count)) : scope;
    const splits =
      root.isDistributive &&
      session.internals.getReducedType(early.apply(root.checkType)).isUnion();
    const decision = splits
      ? undefined
      : session.decide(root, early.mapperAt(root.node));
    if (decision) {
      return { ...decision, later: scope.withStages(stages.slice(count)) };
    }
  }
  return undefined;
}

export function conditionalShape(
  site: Site,
  written: Written<ts.ConditionalTypeNode>,
): Shape {
  const { node, scope, loops, direct } = written;
  const isDirect = direct?.node === node;
  const root = site.session.internals.rootOf(node);
  const distribution =
    root.isDistributive &&
    !isDirect &&
    distributionShape(site, written, root.checkType);
  if (distribution) return distribution;

  const settled = settle(site, root, scope);
  const inner = settled
    ? scope.withStages([settled.mapper, ...settled.later.stages])
    : scope.flattenedAt(node);
  const left = operandOf(site, node.checkType, inner, "left side");
  const right = operandOf(site, node.extendsType, inner, "right side");
  const active = [node.checkType, node.extendsType] as const;
  if (!settled) {
    return {
      kind: "conditional",
      active,
      parts: () => [left, right],
      facts: () => undecidedFacts(site, root, left.type, right.type),
    };
  }

  const both = !settled.passed && settled.left.flags & ts.TypeFlags.Any;
  const givers = inferGivers(site, root, settled, left);
  const branchOf = (branch: ts.TypeNode, caption: string): Site => {
    // The false branch cannot see the infers, and a flat mapper keeps loops cheap.
    const own = scope.withStages([settled.mapper]).mapperAt(branch);
    return site.part({
      ...typePlace(both ? "member" : "result", {
        node: branch,
        scope: scope
          .withStages([own, ...settled.later.stages])
          .withGivers(givers),
        loops: both ? undefined : loops,
        direct:
          (isDirect ? undefined : direct) ??
          (both && caption === "then"
            ? undefined
            : directTestOf(site.session, branch, own, settled.later)),
      }),
      caption,
    });
  };
  const branches = [
    ...(settled.passed || both ? [branchOf(node.trueType, "then")] : []),
    ...(settled.passed ? [] : [branchOf(node.falseType, "else")]),
  ];
  const failure = (): Refusal | undefined =>
    settled.passed || both
      ? undefined
      : failureOf(site.session, root, scope, settled);
  return {
    kind: "conditional",
    active,
    failure,
    rules() {
      const failed = failure();
      return failed
        ? failureRules(site.session, root, failed.source, failed.target)
        : passRules(site.session, root, settled);
    },
    tail: both ? undefined : branches[0],
    parts: () => [left, right, ...branches],
    feeders: () => branches,
    facts: () => testFacts(site, root, scope, settled),
  };
}

function undecidedFacts(
  { session }: Site,
  root: ConditionalRoot,
  left: ts.Type,
  right: ts.Type,
): Facts {
  const { internals, values } = session;
  const test = {
    left: values.of(left),
    right: values.of(right),
    branch: "neither",
    infers: [],
    reason: [],
  } as const;
  if (internals.isErrorType(left) || internals.isErrorType(right)) {
    const explanation =
      "One side of the test is an error, so no branch is taken.";
    return { explanation, notable: true, test };
  }
  return {
    explanation: "Neither branch is taken yet.",
    test,
    deferredOn: deferredOn(internals, [left, right], root.inferTypeParameters),
  };
}

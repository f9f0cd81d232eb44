import ts from "typescript";
import { reasonOf } from "../errors/reason.js";
import type { ConditionalRoot } from "../internals.js";
import type { Refusal } from "../observer.js";
import type { Scope } from "../scope.js";
import type { Session } from "../session.js";
import type { Facts, Site } from "../site.js";
import type { Test } from "../step.js";
import type { Settled } from "./conditional.js";
import { templateStops } from "./template.js";

const explanations: Record<Exclude<Test["branch"], "neither">, string> = {
  true: "The left side is assignable to the right side, so the true branch is taken.",
  false:
    "The left side is not assignable to the right side, so the false branch is taken.",
  both: "The left side is `any`, which might pass the test or fail it. So both branches are taken, and their results are joined.",
};

/**
 * The right side with each `infer` at its widest. A template that does not match
 * has its infers set to `never`, and becomes `never` itself, which tells nothing.
 */
function widestPattern(
  { checker, internals }: Session,
  root: ConditionalRoot,
  scope: Scope,
): ts.Type {
  const infers = root.inferTypeParameters ?? [];
  const widest = infers.map(
    (infer) =>
      internals.getConstraintOfTypeParameter(infer) ?? checker.getUnknownType(),
  );
  const mapper = internals.createTypeMapper(infers, widest);
  return scope
    .flattenedAt(root.node)
    .apply(internals.instantiateType(root.extendsType, mapper));
}

/** The types whose comparison shows why a test failed. */
function compared(
  session: Session,
  root: ConditionalRoot,
  scope: Scope,
  [source, right]: readonly [ts.Type, ts.Type],
): Refusal {
  const { node, inferTypeParameters } = root;
  const widest = inferTypeParameters && widestPattern(session, root, scope);
  const isTelling =
    widest && !session.checker.isTypeAssignableTo(source, widest);
  return { node, source, target: isTelling ? widest : right };
}

export function failureOf(
  session: Session,
  root: ConditionalRoot,
  scope: Scope,
  { later, left, right }: Settled,
): Refusal {
  return compared(session, root, scope, [
    later.apply(left),
    later.apply(right),
  ]);
}

function failure(
  session: Session,
  { node, source, target }: Refusal,
  pattern: ts.Type,
): { right: ts.Type; reason: string[] } {
  const stops = templateStops(session, source, pattern);
  const lines = reasonOf(session, node, source, target).map(({ text }) => text);
  // The compiler's error would be about the `never` that the template became.
  const isEmptied = stops.length > 0 && lines.at(-1)?.endsWith("type 'never'.");
  return isEmptied
    ? { right: pattern, reason: stops }
    : { right: target, reason: [...stops, ...lines] };
}

/** What there is to say of a test that the compiler has decided. */
export function testFacts(
  { session }: Site,
  root: ConditionalRoot,
  scope: Scope,
  { passed, mapper, later, ...early }: Settled,
): Facts {
  const { internals, values } = session;
  const isAny = early.left.flags & ts.TypeFlags.Any;
  const branch = passed ? "true" : isAny ? "both" : "false";
  const atLast =
    later.stages.length > 0
      ? session.decide(root, scope.mapperAt(root.node))
      : undefined;
  const tooSoon = atLast !== undefined && atLast.passed !== passed;
  const sides = tooSoon
    ? ([early.left, early.right] as const)
    : ([later.apply(early.left), later.apply(early.right)] as const);
  // With its infers filled in, a pattern that matches would only repeat the left side.
  const pattern = scope.flattenedAt(root.node).apply(root.extendsType);
  const { right, reason } =
    branch === "false"
      ? failure(session, compared(session, root, scope, sides), pattern)
      : { right: root.inferTypeParameters ? pattern : sides[1], reason: [] };
  const infers = branch === "false" ? [] : (root.inferTypeParameters ?? []);
  const warning = tooSoon
    ? " The compiler decided this while the sides were still generic. With the final arguments, the test would have gone the other way."
    : "";
  return {
    explanation: explanations[branch] + warning,
    ...((branch === "both" || tooSoon) && { notable: true }),
    test: {
      left: values.of(sides[0]),
      right: values.of(right),
      branch,
      infers: infers.map((infer) =>
        values.binding(
          infer,
          later.apply(internals.instantiateType(infer, mapper)),
        ),
      ),
      reason,
    },
  };
}

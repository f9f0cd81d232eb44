import ts from "typescript";
import { misfitsOf } from "../errors/misfits.js";
import type { ConditionalRoot } from "../internals.js";
import {
  erasedRule,
  intersectedRule,
  overloadRule,
  undistributedRule,
} from "../rules.js";
import type { Session } from "../session.js";
import { codeOf } from "../source.js";
import type { Rule } from "../step.js";
import type { Settled } from "./conditional.js";

/** Finding one member that would pass takes a comparison for each. */
const mostTried = 200;

function signatureRules(
  session: Session,
  { node }: ConditionalRoot,
  { signatures }: Settled,
): Rule[] {
  return signatures.flatMap(({ read, pattern: { declaration }, unread }) => {
    // Matching `Promise<infer Value>` reads its methods too, which surprises nobody.
    const isAsked =
      ts.findAncestor(declaration, (each) => each === node.extendsType) &&
      !(
        declaration &&
        ts.isMethodSignature(declaration) &&
        session.libraries.of(node)
      );
    if (!isAsked) return [];
    return [
      ...(unread > 0 ? [overloadRule(session, read, unread)] : []),
      ...(read.typeParameters ? [erasedRule(session, read)] : []),
    ];
  });
}

/** The rules that explain what the infers of a test that passed have caught. */
export function passRules(
  session: Session,
  root: ConditionalRoot,
  settled: Settled,
): Rule[] {
  return [
    ...signatureRules(session, root, settled),
    ...settled.inferences.flatMap(
      ({ typeParameter, candidates, contraCandidates = [] }) =>
        !candidates && contraCandidates.length > 1
          ? intersectedRule(
              session,
              typeParameter.symbol.name,
              contraCandidates,
            )
          : [],
    ),
  ];
}

/** The rules that explain why `source` failed a test for `target`. */
export function failureRules(
  session: Session,
  { node, isDistributive }: ConditionalRoot,
  source: ts.Type,
  target: ts.Type,
): Rule[] {
  const { checker, values } = session;
  // A library that tests a union whole means to.
  const mayErr = !isDistributive && !session.libraries.of(node);
  const members = mayErr && source.isUnion() ? source.types : [];
  const fitting = members
    .slice(0, mostTried)
    .find((member) => checker.isTypeAssignableTo(member, target));
  if (fitting) {
    return [undistributedRule(codeOf(node.checkType), values.quoted(fitting))];
  }
  const misfits = misfitsOf(session, { source, target, node });
  // If anything else is wrong too, the rule would not be the cause.
  return misfits.every(({ rule }) => rule)
    ? misfits.flatMap(({ rule }) => rule ?? [])
    : [];
}

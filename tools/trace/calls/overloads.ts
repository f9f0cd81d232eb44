import ts from "typescript";
import { misfitsOf } from "../errors/misfits.js";
import type { Session } from "../session.js";
import { lineOf } from "../source.js";
import type { Overload } from "../step.js";
import { counted, shortened } from "../words.js";
import type { Attempt, RefusedArgument, Resolution } from "./call-log.js";
import { inferredOf } from "./candidates.js";
import { inferenceOf, positionName } from "./inference.js";

const longestSignature = 160;

/** The compiler stops at the first argument that does not fit. This goes on. */
export function refusalsOf(
  { checker }: Session,
  { given, signatures }: Resolution,
  { refusal }: Attempt,
): RefusedArgument[] {
  if (!refusal) return [];
  const { position: first, signature } = refusal;
  // With overloads, a later argument may have been typed for another of them.
  if (signatures.length > 1 || typeof first !== "number") return [refusal];
  const later = given.flatMap((node, position) => {
    const isSpread =
      ts.isSpreadElement(node) ||
      node.kind === ts.SyntaxKind.SyntheticExpression;
    if (position <= first || isSpread) return [];
    const source = checker.getTypeAtLocation(node);
    const target = checker.getParameterType(signature, position);
    return checker.isTypeAssignableTo(source, target)
      ? []
      : [{ node, position, signature, source, target }];
  });
  return [refusal, ...later];
}

function wrongArity(
  { internals }: Session,
  { call, given }: Resolution,
  { signature }: Attempt,
): string {
  const { typeArguments } = call as ts.CallExpression;
  if (!internals.hasCorrectTypeArgumentArity(signature, typeArguments)) {
    return `It does not take ${counted(typeArguments?.length ?? 0, "type argument")}.`;
  }
  if (given.some(ts.isSpreadElement)) {
    return "A spread of unknown length can only fill optional or rest parameters.";
  }
  const least = internals.getMinArgumentCount(signature);
  const most = internals.getParameterCount(signature);
  const [bound, count] =
    given.length < least ? ["at least", least] : ["at most", most];
  const isExact = least === most;
  return `It takes ${isExact ? "" : `${bound} `}${counted(count, "argument")}, and the call has ${given.length}.`;
}

function refusalOf(
  session: Session,
  resolution: Resolution,
  attempt: Attempt,
): Pick<Overload, "reason" | "misfits"> {
  const refusals = refusalsOf(session, resolution, attempt);
  const [first] = refusals;
  if (!first) {
    const reason = attempt.brokeConstraint
      ? "A type argument of the call breaks its constraint."
      : attempt.hasArity
        ? "With its type arguments filled in, it takes another number of arguments."
        : wrongArity(session, resolution, attempt);
    return { reason, misfits: [] };
  }
  const misfits = refusals.flatMap((refusal) =>
    misfitsOf(session, refusal).map((misfit) => ({
      ...misfit,
      path: [positionName(refusal.position), misfit.path]
        .filter(Boolean)
        .join(", "),
    })),
  );
  const reason =
    misfits.length === 0 && resolution.bySubtype
      ? `The compiler first looks for an overload of which each argument is a subtype, and ${positionName(first.position)} is only assignable.`
      : `It refuses ${positionName(first.position)}.`;
  return { reason, misfits };
}

/** Each signature of a call, in the order in which the compiler tries them. */
export function overloadsOf(
  session: Session,
  resolution: Resolution,
): Overload[] {
  const { call, signatures, attempts, chosen } = resolution;
  return signatures.map((signature, index) => {
    const attempt = attempts[index];
    const text = session.checker.signatureToString(signature);
    const head = {
      signature: shortened(text, longestSignature),
      ...lineOf(signature.declaration ?? call),
    };
    if (!attempt || attempt === chosen) {
      const outcome = attempt ? "chosen" : "not tried";
      return { ...head, outcome, misfits: [], inferences: [] };
    }
    return {
      ...head,
      outcome: "refused",
      ...refusalOf(session, resolution, attempt),
      inferences: inferredOf(session, attempt.inferences ?? []).map((each) =>
        inferenceOf(session, each),
      ),
    };
  });
}

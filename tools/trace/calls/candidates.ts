import ts from "typescript";
import type { InferenceInfo, Inferences } from "../observer.js";
import type { Session } from "../session.js";
import type { Binding, Candidate } from "../step.js";
import type { History, Offer } from "./inference-log.js";

export interface Judged extends Offer {
  readonly outcome: Candidate["outcome"];
}

/** What became of one type parameter of a call, and of each of its candidates. */
export interface Inferred extends Omit<History, "offers"> {
  readonly parameter: ts.Type;
  readonly type: ts.Type;
  readonly by: NonNullable<Binding["by"]>;
  readonly hasCandidates: boolean;
  readonly offers: readonly Judged[];
}

/** Reads an offer's outcome off the compiler's result. It decides nothing itself. */
function outcomeOf(
  { checker, internals }: Session,
  { priority }: InferenceInfo,
  { picked, isCovariant, constraint }: History,
  { type, isLate, isContravariant, ...offer }: Offer,
): Judged["outcome"] {
  if (isLate) return "late";
  if (offer.priority !== priority) return "outranked";
  if (!picked || constraint || isContravariant === isCovariant) return "lost";
  const forms = [type, checker.getWidenedLiteralType(type)].flatMap((each) => [
    internals.getRegularTypeOfLiteralType(each),
    checker.getWidenedType(each),
  ]);
  if (forms.some((form) => internals.isTypeIdenticalTo(form, picked))) {
    return "won";
  }
  const isCombined = isContravariant
    ? picked.isIntersection()
    : picked.isUnion();
  const members = isCombined ? (picked as ts.UnionType).types : [];
  const own = forms.flatMap((form) => (form.isUnion() ? form.types : form));
  // Object literals are joined with each other's keys added, and keep their symbols.
  const isPart = members.some((member) =>
    own.some(
      (form) =>
        form === member ||
        (form.flags & ts.TypeFlags.Object && form.symbol === member.symbol),
    ),
  );
  return isPart ? "joined" : "lost";
}

export function inferredOf(session: Session, all: Inferences): Inferred[] {
  return all.map((info) => {
    const history = session.calls.inference.historyOf(all, info);
    const type = info.inferredType ?? info.typeParameter;
    const hasCandidates = Boolean(info.candidates ?? info.contraCandidates);
    const withoutCandidates = history.picked ? "default" : "nothing";
    const unconstrained = hasCandidates ? "inference" : withoutCandidates;
    return {
      ...history,
      parameter: info.typeParameter,
      type,
      by: history.constraint === type ? "constraint" : unconstrained,
      hasCandidates,
      offers: history.offers
        // A callback gives back the very type that it was handed.
        .filter((offer) => !offer.isLate || offer.type !== type)
        .map((offer) => ({
          ...offer,
          outcome: outcomeOf(session, info, history, offer),
        })),
    };
  });
}

import ts from "typescript";
import { nodesOf } from "../../compiler/syntax.js";
import { marked } from "../../marked-text.js";
import type { Position } from "../observer.js";
import type { Session } from "../session.js";
import { codeOf } from "../source.js";
import type { Inference } from "../step.js";
import { joined, shortened } from "../words.js";
import type { Inferred, Judged } from "./candidates.js";

/** A sentence names no more candidates than this. The list has them all. */
const mostNamed = 3;

const places = {
  rest: "the rest arguments",
  this: "`this`",
  return: "the return position",
};

export function positionName(position: Position): string {
  return typeof position === "number"
    ? `argument ${position + 1}`
    : places[position];
}

function named({ values }: Session, offers: readonly Judged[]): string {
  const more = offers.length - mostNamed;
  return joined([
    ...offers
      .slice(0, mostNamed)
      .map(
        ({ type, position }) =>
          `${values.quoted(type)} (${positionName(position)})`,
      ),
    ...(more > 0 ? [`${more} more`] : []),
  ]);
}

function hasNoInfer(parameter: ts.Type): boolean {
  const signature = parameter.symbol.declarations?.[0]?.parent;
  const refersTo = (name: string) => (node: ts.Node) =>
    ts.isTypeReferenceNode(node) && node.typeName.getText() === name;
  return (signature ? nodesOf(signature) : [])
    .filter(refersTo("NoInfer"))
    .some((node) => nodesOf(node).some(refersTo(parameter.symbol.name)));
}

function withoutCandidates({ by, parameter, fixed }: Inferred): string {
  const fallback =
    by === "nothing"
      ? "it has no default or constraint to fall back to"
      : `it fell back to its ${by}`;
  const blocked = hasNoInfer(parameter)
    ? " A place in `NoInfer` gives no candidate."
    : "";
  return `It had no candidate${fixed ? " in time" : ""}, and ${fallback}.${blocked}`;
}

function contest(session: Session, inferred: Inferred): string {
  const { checker, values } = session;
  const { offers, type, picked, constraint, isCovariant } = inferred;
  const having = (...outcomes: Judged["outcome"][]): Judged[] =>
    offers.filter(({ outcome }) => outcomes.includes(outcome));
  if (picked && constraint) {
    const instead = inferred.by === "constraint" ? "that" : "another candidate";
    return `What was inferred from ${named(session, having("lost"))} breaks the constraint ${values.quoted(constraint)}, so it fell back to ${instead}.`;
  }
  const won = having("won");
  // One argument can offer a literal twice: as one that widens, and as one that does not.
  const lost = having("lost").filter(
    (offer) =>
      !won.some(
        ({ type }) => values.of(type).text === values.of(offer.type).text,
      ),
  );
  const [first] = won;
  if (!first) {
    const kept = having("joined", "lost");
    return kept.length > 0
      ? `It is made of ${named(session, kept)}.`
      : "It comes from a generic function among the arguments.";
  }
  const isWidened = values.of(first.type).text !== values.of(type).text;
  const positions = new Set(won.map(({ position }) => positionName(position)));
  const source = isWidened
    ? `It is widened from ${named(session, won)}.`
    : `It comes from ${joined([...positions])}.`;
  if (lost.length === 0) return source;
  const misfits = lost.filter((offer) =>
    offer.isContravariant
      ? !checker.isTypeAssignableTo(type, offer.type)
      : !checker.isTypeAssignableTo(offer.type, type),
  );
  if (misfits.length > 0) {
    return `${source} No candidate covers all the others, so the earliest won, and ${named(session, misfits)} lost.`;
  }
  if (lost.every((offer) => offer.isContravariant !== first.isContravariant)) {
    return `${source} It won over ${named(session, lost)}, because ${isCovariant ? "a value's own type is preferred to a parameter's that accepts it" : "a parameter's type is used if the value's is `never` or `any`"}.`;
  }
  return `${source} It won over ${named(session, lost)}, as the ${first.isContravariant ? "narrowest in parameter position" : "widest"}.`;
}

function outranking(session: Session, { offers }: Inferred): string[] {
  const weak = offers.filter(
    ({ outcome, position }) => outcome === "outranked" && position === "return",
  );
  return weak.length > 0
    ? [`An argument outranks ${named(session, weak)}.`]
    : [];
}

function fixing(session: Session, { fixed, offers }: Inferred): string[] {
  if (!fixed) return [];
  const { by, position } = fixed;
  const what =
    by && ts.isFunctionLike(by)
      ? `the parameters of ${marked(shortened(codeOf(by), 40))}`
      : "a function";
  const late = offers.filter(({ outcome }) => outcome === "late");
  return [
    `It was fixed early, to type ${what} in ${positionName(position)}.`,
    ...(late.length > 0 ? [`So ${named(session, late)} came too late.`] : []),
  ];
}

export function explainInference(session: Session, inferred: Inferred): string {
  const { parameter, type, hasCandidates } = inferred;
  return [
    `\`${parameter.symbol.name}\` is ${session.values.quoted(type)}.`,
    hasCandidates ? contest(session, inferred) : withoutCandidates(inferred),
    ...outranking(session, inferred),
    ...fixing(session, inferred),
  ].join(" ");
}

/** One type parameter of a call, as plain data. */
export function inferenceOf(session: Session, inferred: Inferred): Inference {
  const { values } = session;
  const { parameter, type, by, offers, fixed } = inferred;
  return {
    ...values.binding(parameter, type),
    by,
    explanation: explainInference(session, inferred),
    candidates: offers.map((offer) => ({
      value: values.of(offer.type),
      from: positionName(offer.position),
      outcome: offer.outcome,
      ...(offer.isContravariant && { inParameter: true }),
    })),
    ...(fixed && { fixedBy: positionName(fixed.position) }),
  };
}

import ts from "typescript";
import { clashRule } from "../rules.js";
import type { Session } from "../session.js";
import type { Rule } from "../step.js";

const mostMembers = 3;

/** The property of this name in each part of an intersection that has one. */
export function declaredIn(
  { internals }: Session,
  object: ts.Type,
  name: ts.__String,
): ts.Symbol[] {
  return (object.isIntersection() ? object.types : []).flatMap(
    (part) => internals.getPropertyOfType(part, name) ?? [],
  );
}

/** The rule, if the parts of an intersection disagree on this property. */
export function clashOf(
  session: Session,
  object: ts.Type,
  property: ts.Symbol,
): Rule[] {
  const { checker, internals, values } = session;
  const isNever = (type: ts.Type): boolean =>
    values.extremeOf(type) === "never";
  const types = declaredIn(session, object, property.escapedName).map((each) =>
    checker.getTypeOfSymbol(each),
  );
  if (types.length < 2 || types.some(isNever)) return [];
  if (!isNever(checker.getTypeOfSymbol(property))) return [];
  const name = checker.symbolToString(property);
  const emptiesAll = internals.isNeverReducedProperty(property);
  return [clashRule(session, name, types, emptiesAll)];
}

/** The properties that empty an intersection, or else those that are empty in it. */
export function clashesIn(session: Session, object: ts.Type): Rule[] {
  const { internals, values } = session;
  // `(A | B) & C` is a union of intersections, which is empty only if they all are.
  if (object.isUnion() && values.extremeOf(object) === "never") {
    return object.types
      .slice(0, mostMembers)
      .flatMap((member) => clashesIn(session, member).slice(0, 1));
  }
  if (!object.isIntersection()) return [];
  const shared = internals
    .getPropertiesOfUnionOrIntersectionType(object)
    .filter(({ flags }) => flags & ts.SymbolFlags.Transient);
  const fatal = shared.filter((each) => internals.isNeverReducedProperty(each));
  return (fatal.length > 0 ? fatal : shared).flatMap((property) =>
    clashOf(session, object, property),
  );
}

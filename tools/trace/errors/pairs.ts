import ts from "typescript";
import type { Refusal } from "../observer.js";
import type { Session } from "../session.js";
import { elementPairs } from "./elements.js";
import { memberIn, returnIn } from "./written-parts.js";

/** A part of a value, and the part of the wanted type that it must fit. */
export interface Pair extends Refusal {
  /** Such as `.routes[1].mode`. */
  readonly path: string;
  /** Set if one side lacks the part, so that there is nothing to compare. */
  readonly problem?: string;
}

const structured = ts.TypeFlags.Object | ts.TypeFlags.Intersection;

function objectFlagsOf(type: ts.Type): number {
  return (type as Partial<ts.ObjectType>).objectFlags ?? 0;
}

function pathTo(
  { checker }: Session,
  { path }: Pair,
  property: ts.Symbol,
): string {
  const name = checker.symbolToString(property);
  if (name.startsWith("[")) return path + name;
  return /^[\p{ID_Start}$_#]/u.test(name)
    ? `${path}.${name}`
    : `${path}[${name}]`;
}

/** The member that a discriminant selects, or else the one that the compiler would report. */
function unionPairs(session: Session, pair: Pair, union: ts.UnionType): Pair[] {
  const { checker, internals } = session;
  const { source } = pair;
  const objects = union.types.filter(({ flags }) => flags & structured);
  if (objects.length <= 1)
    return objects.map((target) => ({ ...pair, target }));
  const selected = internals.findMatchingDiscriminantType(
    source,
    union,
    (one, other) => checker.isTypeAssignableTo(one, other),
  );
  if (selected && !selected.isUnion()) return [{ ...pair, target: selected }];
  const among = selected ?? checker.getUnionType(objects);
  const wrongTags = checker
    .getPropertiesOfType(among)
    .filter((tag) => internals.isDiscriminantProperty(among, tag.escapedName))
    .flatMap((tag) => propertyPair(session, pair, tag))
    .filter(
      (each) =>
        each.problem ?? !checker.isTypeAssignableTo(each.source, each.target),
    );
  if (wrongTags.length > 0) return wrongTags;
  const target = internals.getBestMatchingType(source, among);
  return target && target !== union ? [{ ...pair, target }] : [];
}

function propertyPair(session: Session, pair: Pair, wanted: ts.Symbol): Pair[] {
  const { checker, internals, values } = session;
  const own = internals.getPropertyOfType(pair.source, wanted.escapedName);
  const target = checker.getTypeOfSymbol(wanted);
  const part = {
    ...pair,
    path: pathTo(session, pair, wanted),
    node: memberIn(pair.node, own),
    target,
  };
  const isRequired = !(wanted.flags & ts.SymbolFlags.Optional);
  const lacking = (how: string): Pair[] => [
    { ...part, problem: `expected ${values.brief(target)}, but it is ${how}` },
  ];
  if (!own) return isRequired ? lacking("missing") : [];
  const source = checker.getTypeOfSymbol(own);
  const isOnlyOptional =
    own.flags & ts.SymbolFlags.Optional &&
    checker.isTypeAssignableTo(source, target);
  return isRequired && isOnlyOptional
    ? lacking("optional")
    : [{ ...part, source }];
}

/** The value's properties that the wanted type does not name. */
function otherPairs(session: Session, pair: Pair): Pair[] {
  const { checker, internals } = session;
  const { source, target } = pair;
  const isLiteral = objectFlagsOf(source) & ts.ObjectFlags.FreshLiteral;
  return checker.getPropertiesOfType(source).flatMap((own): Pair[] => {
    if (internals.getPropertyOfType(target, own.escapedName)) return [];
    const part = {
      path: pathTo(session, pair, own),
      node: memberIn(pair.node, own),
      source: checker.getTypeOfSymbol(own),
    };
    const key = checker.getStringLiteralType(own.name);
    const index = internals.getApplicableIndexInfo(target, key);
    if (index) return [{ ...part, target: index.type }];
    // A property that a spread brought along is never one too many.
    const isWritten =
      own.valueDeclaration?.parent === source.getSymbol()?.valueDeclaration;
    return isLiteral && isWritten
      ? [{ ...part, target, problem: "not a known property" }]
      : [];
  });
}

function indexPairs(
  { checker, internals, values }: Session,
  pair: Pair,
): Pair[] {
  return checker
    .getIndexInfosOfType(pair.target)
    .flatMap(({ keyType, type }) => {
      const own = internals.getApplicableIndexInfo(pair.source, keyType);
      const path = `${pair.path}[${values.brief(keyType)}]`;
      return own ? [{ ...pair, path, source: own.type, target: type }] : [];
    });
}

function signaturePairs({ checker, values }: Session, pair: Pair): Pair[] {
  const [own, ...others] = pair.source.getCallSignatures();
  const [wanted, ...more] = pair.target.getCallSignatures();
  if (!own || !wanted || others.length + more.length > 0) return [];
  if (own.typeParameters ?? wanted.typeParameters) return [];
  const parameters = own.parameters.flatMap(({ name }, index): Pair[] => {
    // It is the caller's value that must fit a parameter, so the sides change places.
    const source = checker.getParameterType(wanted, index);
    const target = checker.getParameterType(own, index);
    if (checker.isTypeAssignableTo(source, target)) return [];
    const problem = `is called with ${values.brief(source)}, but takes only ${values.brief(target)}`;
    return [{ ...pair, path: `${pair.path}(${name})`, problem }];
  });
  const target = wanted.getReturnType();
  if (target.flags & ts.TypeFlags.Void) return parameters;
  const source = own.getReturnType();
  const node = returnIn(pair.node);
  return [...parameters, { path: `${pair.path}()`, source, target, node }];
}

/** `Promise<A>` and `Promise<B>` differ in their arguments, and not in each method. */
function argumentPairs({ checker }: Session, pair: Pair): Pair[] {
  const [source, target] = [pair.source, pair.target] as ts.TypeReference[];
  if (!source || !target) return [];
  const wanted = checker.getTypeArguments(target);
  return (target.target.typeParameters ?? []).flatMap(({ symbol }, index) => {
    const [own, other] = [
      checker.getTypeArguments(source)[index],
      wanted[index],
    ];
    const path = `${pair.path}<${symbol.name}>`;
    return own && other ? [{ ...pair, path, source: own, target: other }] : [];
  });
}

/** A list of all the methods that a `Date` has, and the value lacks, helps nobody. */
function isStranger({ libraries }: Session, { source, target }: Pair): boolean {
  const isNamed = (type: ts.Type): boolean =>
    Boolean((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Value) &&
    libraries.declares(type.getSymbol());
  return isNamed(target) || (isNamed(source) && !target.getCallSignatures()[0]);
}

/** The parts of a pair that does not fit. Some of them may fit. */
export function pairsIn(session: Session, pair: Pair): Pair[] {
  const { checker, libraries } = session;
  const { source, target } = pair;
  if (source.isUnion()) {
    return source.types.some(({ flags }) => flags & structured)
      ? source.types.map((member) => ({ ...pair, source: member }))
      : [];
  }
  if (!(source.flags & structured)) return [];
  if (target.isUnion()) return unionPairs(session, pair, target);
  if (!(target.flags & structured)) return [];
  const isList = (type: ts.Type): boolean =>
    checker.isArrayType(type) || checker.isTupleType(type);
  if (isList(target)) return isList(source) ? elementPairs(session, pair) : [];
  const hasArguments = objectFlagsOf(target) & ts.ObjectFlags.Reference;
  const isSameClass = hasArguments && source.symbol === target.symbol;
  if (isSameClass && libraries.declares(target.symbol)) {
    return argumentPairs(session, pair);
  }
  if (isList(source) || isStranger(session, pair)) return [];
  return [
    ...signaturePairs(session, pair),
    ...checker
      .getPropertiesOfType(target)
      .flatMap((wanted) => propertyPair(session, pair, wanted)),
    ...otherPairs(session, pair),
    ...indexPairs(session, pair),
  ];
}

import type ts from "typescript";
import type { Session } from "../session.js";
import { counted } from "../words.js";
import type { Pair } from "./pairs.js";
import { elementsIn } from "./written-parts.js";

/** An array or a tuple, as its fixed elements and what may follow them. */
interface List {
  readonly fixed: readonly ts.Type[];
  readonly rest: readonly ts.Type[];
  readonly least: number;
}

function listOf({ checker }: Session, type: ts.Type): List {
  const all = checker.getTypeArguments(type as ts.TypeReference);
  const { fixedLength = 0, minLength = 0 } = (type as ts.TypeReference)
    .target as Partial<ts.TupleType>;
  const [fixed, rest] = [all.slice(0, fixedLength), all.slice(fixedLength)];
  return { fixed, rest, least: minLength };
}

function lengthPairs(pair: Pair, own: List, wanted: List): Pair[] {
  const { length } = own.fixed;
  const isShort = length < wanted.least;
  const isLong = wanted.rest.length === 0 && length > wanted.fixed.length;
  if (own.rest.length > 0 || !(isShort || isLong)) return [];
  const due = counted(isShort ? wanted.least : wanted.fixed.length, "element");
  return [{ ...pair, problem: `expected ${due}, got ${length}` }];
}

/** The elements of one array or tuple, each with its place in another. */
export function elementPairs(session: Session, pair: Pair): Pair[] {
  const own = listOf(session, pair.source);
  const wanted = listOf(session, pair.target);
  const written = elementsIn(pair.node);
  const [rest] = wanted.rest.length === 1 ? wanted.rest : [];
  // An array literal has one element type, but its code still has each element.
  const isLiteral = written && own.fixed.length === 0;
  const fixed = isLiteral
    ? written.map((element) => session.checker.getTypeAtLocation(element))
    : own.fixed;
  const pairOf = (
    index: number | "number",
    source: ts.Type,
    target: ts.Type | undefined,
    node = pair.node,
  ): Pair[] =>
    target ? [{ path: `${pair.path}[${index}]`, source, target, node }] : [];
  return [
    ...lengthPairs(pair, own, wanted),
    ...fixed.flatMap((source, index) =>
      pairOf(index, source, wanted.fixed[index] ?? rest, written?.[index]),
    ),
    ...(isLiteral ? [] : own.rest).flatMap((source) =>
      pairOf("number", source, rest),
    ),
  ];
}

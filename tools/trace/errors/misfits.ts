import ts from "typescript";
import type { Refusal } from "../observer.js";
import { indexRule } from "../rules.js";
import type { Session } from "../session.js";
import { lineOf } from "../source.js";
import type { Misfit } from "../step.js";
import { templateStops } from "../steps/template.js";
import { misfitText } from "../words.js";
import { reasonOf } from "./reason.js";
import { pairsIn, type Pair } from "./pairs.js";

/** A type that contains itself in ever new forms has no last part. */
const deepest = 12;
const mostCompared = 5000;
/** To word an error, the compiler prints both types, which can take long. */
const mostWorded = 20;
/** Long enough for a message that a library writes as a type. */
const longestSide = 120;

const exact =
  ts.TypeFlags.Literal |
  ts.TypeFlags.TemplateLiteral |
  ts.TypeFlags.StringMapping;

/** The compiler's code for "Index signature for type … is missing". */
const missingIndex = 2329;
/** "Is not assignable", and "may only specify known properties" said of an array. */
const plain = new Set([2322, 2353]);

function difference(session: Session, { source, target }: Refusal): string {
  const { checker, values } = session;
  const members = target.isUnionOrIntersection() ? target.types : [target];
  // Like the compiler, say `string` for `"80"` unless the very text matters.
  const isExact = members.some(
    ({ flags }) => flags & exact && !(flags & ts.TypeFlags.BooleanLiteral),
  );
  const got = isExact ? source : checker.getBaseTypeOfLiteralType(source);
  return `expected ${values.brief(target, longestSide)}, got ${values.brief(got)}`;
}

/** Two types that differ as wholes. For objects, the compiler has more to say. */
function leafOf(
  session: Session,
  pair: Refusal,
): Pick<Misfit, "problem" | "rule"> {
  const { source, target, node } = pair;
  const structured = ts.TypeFlags.Object | ts.TypeFlags.Intersection;
  const problem = difference(session, pair);
  if (!(source.flags & structured && target.flags & structured)) {
    const stops = source.isStringLiteral()
      ? templateStops(session, source, target)
      : [];
    return { problem: [problem, ...(stops[1] ? [] : stops)].join(". ") };
  }
  const lines = reasonOf(session, node, source, target);
  const last = lines.at(-1);
  if (last?.code === missingIndex) {
    return { problem, rule: indexRule(session, source) };
  }
  const isPlain = !last || plain.has(last.code);
  return { problem: isPlain ? problem : `${problem}. ${last.text}` };
}

/**
 * Each part of a value that does not fit. The compiler stops at the first, so
 * this goes through the parts, and asks the compiler about each of them.
 */
export function misfitsOf(session: Session, whole: Refusal): Misfit[] {
  const { checker } = session;
  let compared = 0;
  let worded = 0;

  function visit(pair: Pair, open: readonly Pair[]): Misfit[] {
    const { source, target, node, problem } = pair;
    const path = pair.path.replace(/^\./, "");
    if (problem) return [{ path, problem, ...lineOf(node) }];
    if (checker.isTypeAssignableTo(source, target)) return [];
    if (open.some((each) => each.source === source && each.target === target)) {
      return [];
    }
    const mayOpen = open.length < deepest && compared++ < mostCompared;
    const inner = (mayOpen ? pairsIn(session, pair) : []).flatMap((part) =>
      visit(part, [...open, pair]),
    );
    if (inner.length > 0) return inner;
    const leaf =
      worded++ < mostWorded
        ? leafOf(session, pair)
        : { problem: difference(session, pair) };
    return [{ path, ...leaf, ...lineOf(node) }];
  }

  const all = visit({ ...whole, path: "" }, []);
  return [...new Map(all.map((each) => [misfitText(each), each])).values()];
}

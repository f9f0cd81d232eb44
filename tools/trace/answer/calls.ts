/** What there is to say of a call, and of a value that does not fit. */
import ts from "typescript";
import { marked } from "../../marked-text.js";
import type { Site } from "../site.js";
import { codeOf } from "../source.js";
import type { Finding, Inference, Overload } from "../step.js";
import { counted, misfitText, shortened } from "../words.js";
import { ruleFinding, spotOf, stepOf, type Spot } from "./finding.js";

/** A library's call can have dozens of type parameters that only take their defaults. */
function tellingFirst(inferences: readonly Inference[]): Inference[] {
  const isQuiet = ({ by }: Inference): number => Number(by === "default");
  return inferences.toSorted((one, other) => isQuiet(one) - isQuiet(other));
}

/** The function's name. That of a link in a chain is only the method's. */
function nameOf({ place: { node } }: Site): string {
  const { expression, tag } = node as { expression?: ts.Node; tag?: ts.Node };
  const callee = tag ?? expression ?? node;
  const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
  return marked(shortened(codeOf(name), 40));
}

function faultsOf(overload: Overload, all: readonly Overload[]): string[] {
  const { misfits, reason = "" } = overload;
  const which = (mark: string): string =>
    all[1] ? `overload ${all.indexOf(overload) + 1}${mark} ` : "";
  return misfits.length > 0
    ? misfits.map((misfit) => which(",") + misfitText(misfit))
    : [which(":") + reason];
}

function inferenceFindings(
  inferences: readonly Inference[],
  spot: Spot,
  where = "",
): Finding[] {
  return tellingFirst(inferences).map(({ explanation }) => ({
    ...spot,
    text: where + explanation,
  }));
}

function failureFindings(call: Site): Finding[] {
  const { overloads = [], ...step } = stepOf(call);
  const spot = spotOf(step);
  // An overload that takes another number of arguments was not the one that was meant.
  const near = overloads.filter(({ misfits }) => misfits.length > 0);
  const { attempts } = call.session.calls.resolutionOf(call.place.node) ?? {};
  const reachOf = (overload: Overload): number => {
    const position = attempts?.[overloads.indexOf(overload)]?.refusal?.position;
    return typeof position === "number" ? position : 0;
  };
  // Of the others, the likeliest is the one that took the most arguments.
  const meant = (near.length > 0 ? near : overloads).toSorted(
    (one, other) => reachOf(other) - reachOf(one),
  );
  return [
    {
      ...spot,
      text: overloads[1]
        ? `None of the ${counted(overloads.length, "overload")} of ${nameOf(call)} accepts this call.`
        : `This call of ${nameOf(call)} fails.`,
      details: [...new Set([...meant, ...overloads])].flatMap((each) =>
        faultsOf(each, overloads),
      ),
    },
    ...meant.flatMap((each) => [
      ...each.misfits.flatMap(({ rule }) =>
        rule ? ruleFinding(rule, spot) : [],
      ),
      ...inferenceFindings(
        each.inferences,
        spot,
        meant[1] && `In overload ${overloads.indexOf(each) + 1}, `,
      ),
    ]),
  ];
}

/** What the earlier links of a chain inferred, the latest first. */
function linkFindings({ parts }: Site): Finding[] {
  const link = parts.find(({ place }) => place.caption === "called on");
  if (link?.shape.kind !== "call") return [];
  const { inferences = [], ...step } = stepOf(link);
  const own = inferences
    .filter(({ by }) => by !== "default")
    .map(({ explanation }) => ({
      ...spotOf(step),
      text: `In the call of ${nameOf(link)}, ${explanation}`,
    }));
  return [...own, ...linkFindings(link)];
}

export function callFindings(call: Site): Finding[] {
  if (call.shape.isFault) return failureFindings(call);
  const { overloads = [], inferences = [], ...step } = stepOf(call);
  const spot = spotOf(step);
  const chosen = overloads.findIndex(({ outcome }) => outcome === "chosen");
  const choice = {
    ...spot,
    text: `${nameOf(call)} uses overload ${chosen + 1} of ${overloads.length}${chosen > 0 ? ", the first that the call fits" : ""}.`,
    details: overloads
      .slice(0, chosen)
      .flatMap((each) => faultsOf(each, overloads).slice(0, 1)),
  };
  return [
    ...inferenceFindings(inferences, spot),
    ...(chosen < 0 ? [] : [choice]),
    ...linkFindings(call),
  ];
}

export function errorFindings(site: Site): Finding[] {
  if (site.shape.kind === "call") return callFindings(site);
  const { misfits = [], rules = [], explanation, ...step } = stepOf(site);
  const spot = spotOf(step);
  return [
    { ...spot, text: explanation, details: misfits.map(misfitText) },
    ...[...rules, ...misfits.flatMap(({ rule }) => rule ?? [])].map((rule) =>
      ruleFinding(rule, spot),
    ),
  ];
}

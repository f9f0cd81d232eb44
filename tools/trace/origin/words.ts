import ts from "typescript";
import { messageOf } from "../../compiler/diagnostic.js";
import { marked } from "../../marked-text.js";
import { errorBehind } from "../errors/touching.js";
import { limitOf } from "../limit.js";
import type { Site } from "../site.js";
import { codeOf, labelOf } from "../source.js";
import type { Extreme, Kind } from "../step.js";
import { counted, misfitText } from "../words.js";
import { circleAt } from "./circle.js";
import { isKeyword, testAbove } from "./guards.js";
import type { Lead } from "./leads.js";
import { nearestOf } from "./nearest.js";

/** Steps of these kinds never make a value. They only have one from elsewhere. */
const passive = new Set<Kind>([
  "parameter",
  "repeat",
  "next",
  "value",
  "call",
  "mismatch",
]);

/** The distribution that `test` is one member of, if every member vanished. */
function emptiedBy({ parent, session }: Site): Site | undefined {
  const isEmpty =
    parent?.shape.kind === "distribution" &&
    session.values.extremeOf(parent.type) === "never";
  return isEmpty ? parent : undefined;
}

/** The test that chose a written `never`, unless it is but one of many that did. */
export function loneTestAbove(site: Site): Site | undefined {
  const test = isKeyword(site) ? testAbove(site) : undefined;
  return test && !emptiedBy(test) ? test : undefined;
}

/** What to say instead of one member's branch, if every member vanished. */
function allVanished(test: Site): string | undefined {
  const { values } = test.session;
  const parent = emptiedBy(test);
  if (!parent) return undefined;
  const members = counted(parent.parts.length, "member");
  const nearest = nearestOf(parent);
  const failure = nearest?.member.shape.failure?.();
  if (!nearest || !failure) {
    return `All ${members} give \`never\` in ${marked(labelOf(test))}, so nothing is left.`;
  }
  const misfits = nearest.misfits.slice(0, 3).map(misfitText).join("; ");
  return `None of the ${members} fits ${values.quoted(failure.target)}. The nearest is ${values.quoted(failure.source)}: ${marked(misfits)}.`;
}

function written(site: Site, is: Extreme): string {
  const test = testAbove(site);
  if (test) {
    const branch = site.place.caption === "then" ? "true" : "false";
    return (
      allVanished(test) ??
      `This \`${is}\` is written in the ${branch} branch of ${marked(labelOf(test))}, and that branch was taken.`
    );
  }
  const { parent } = site.place.node;
  const name = ts.getNameOfDeclaration(parent as ts.Declaration);
  const what = ts.isFunctionLike(parent) ? "return type" : "type";
  const where =
    name && !ts.isTypeParameterDeclaration(parent)
      ? `, as the ${what} of ${marked(codeOf(name))}`
      : "";
  return `This \`${is}\` is written in the code${where}.`;
}

/** Why a site that no lead goes on from has the quarry, if it made that itself. */
export function causeAt(lead: Lead, is: Extreme): string | undefined {
  const { site, route } = lead;
  const { shape, session, place } = site;
  const own =
    (limitOf(site) ?? circleAt(lead, is))?.explanation ?? shape.cause?.();
  if (own !== undefined || route.length > 0) return own;
  if (isKeyword(site)) return written(site, is);
  const isValue = passive.has(shape.kind) || !ts.isTypeNode(place.node);
  if (isValue && shape.kind !== "key" && shape.kind !== "alias") {
    if (!session.internals.isErrorType(site.type)) return undefined;
    const error = errorBehind(session, place.node);
    return (
      error &&
      `The compiler could not work this out, and goes on with \`any\`. It reports: ${messageOf(error)}`
    );
  }
  const { explanation, notable } = shape.facts();
  return notable
    ? explanation
    : `This step makes the \`${is}\`. ${explanation}`;
}

export function deadEndAt(
  { site }: Lead,
  is: Extreme,
  stoppedAfter?: number,
): string {
  const why =
    stoppedAfter === undefined
      ? "the tracer cannot follow it further back"
      : `the search stopped there, after ${counted(stoppedAfter, "step")}`;
  return `${marked(labelOf(site))} already has the \`${is}\`, and ${why}.`;
}

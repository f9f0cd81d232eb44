import { marked } from "../../marked-text.js";
import { errorsIn, extentOf } from "../errors/touching.js";
import { faultsWithin } from "../errors/within.js";
import { originOf } from "../origin/origin.js";
import type { Site } from "../site.js";
import { labelOf, sourceOf } from "../source.js";
import type { Finding, Origin } from "../step.js";
import { callFindings, errorFindings } from "./calls.js";
import { ruleFinding, spotOf, stepOf } from "./finding.js";
import { ruleFindings } from "./rules.js";

/** The steps that hand their value to `site`, from it to where that is worked out. */
function resultLine(site: Site): Site[] {
  const line = [site];
  for (const { shape, parts } of line) {
    const next =
      shape.tail ??
      parts.find(({ place }) => place.role === "result") ??
      shape.read?.() ??
      (shape.kind === "value" && !shape.member ? parts[0] : undefined);
    if (next && next.place.role !== "error") line.push(next);
  }
  return line;
}

function originFindings(origin: Origin): Finding[] {
  const { is, at, entry, explanation, reason, rules, isCause } = origin;
  const spot = spotOf(origin);
  const subject = `\`${is}\`${at ? ` at ${marked(at)}` : ""}`;
  const way = entry
    ? {
        ...spotOf(entry),
        text: `The ${subject} comes from ${marked(entry.label)}.`,
      }
    : at && isCause && { ...spot, text: `The value has the ${subject}.` };
  // The rule names the properties, of which the step's own words know nothing.
  const isClash = rules.some(({ link }) =>
    link.endsWith("#empty-intersection"),
  );
  return [
    ...(way ? [way] : []),
    ...((isCause || !at) && !isClash
      ? [{ ...spot, text: explanation, details: reason }]
      : []),
    ...rules.map((rule) => ruleFinding(rule, spot)),
  ];
}

/** A literal or a type parameter only repeats the result, and a library's step is far from the question. */
function isTelling({ isOwn, shape, place }: Site): boolean {
  return isOwn && place.role !== "root" && !/leaf|parameter/.test(shape.kind);
}

/** The last test on the way to the result, the user's own if there is one. */
function decisionFinding(root: Site, whole: readonly Site[]): Finding {
  const { internals, libraries } = root.session;
  const line = whole.filter(({ type }) =>
    internals.isTypeIdenticalTo(type, root.type),
  );
  const tests = line.filter(({ shape }) =>
    /conditional|distribution|mapped/.test(shape.kind),
  );
  const site =
    tests.findLast(({ isOwn }) => isOwn) ??
    tests.at(-1) ??
    line.findLast(isTelling) ??
    line.at(-1) ??
    root;
  const { path, test, label, explanation } = stepOf(site);
  const { tail } = site.shape;
  const text =
    test && tail
      ? `${marked(label)} ${test.branch === "true" ? "holds" : "fails"}, which leads to ${marked(labelOf(tail))}.`
      : `${marked(label)} gives the result. ${explanation}`;
  const library = libraries.of(site.place.node);
  const own = [site, ...site.ancestors()].find(({ isOwn }) => isOwn) ?? site;
  return {
    ...spotOf({ path, source: sourceOf(own) }),
    text: library ? `In ${library}, ${text}` : text,
    details: test?.reason ?? [],
  };
}

/** The errors in a step's code, in written order. A failed call speaks for its arguments. */
function faultsOf(root: Site, call: Site | undefined): Site[] {
  const extent = extentOf(root.place.node);
  const hasErrors = errorsIn(root.session.errors, extent).length > 0;
  const inside = (
    hasErrors ? faultsWithin(root.children, extent) : root.children
  )
    .filter(
      ({ shape, parent }) =>
        shape.kind === "call" ||
        !(parent?.shape.kind === "call" && parent.shape.isFault),
    )
    .sort((one, other) => one.place.node.pos - other.place.node.pos);
  return [root, ...inside, ...(call ? [call] : [])].filter(
    ({ shape }) => shape.isFault,
  );
}

/** Why a step has its value, in a few sentences. The most telling comes first. */
export function answerOf(root: Site): Finding[] {
  const line = resultLine(root);
  const call = line.find(({ shape }) => shape.kind === "call");
  const faults = faultsOf(root, call);
  const origin = faults.length === 0 ? originOf(root) : undefined;
  // A type may hold a `never` or an `any` for its own ends, which leads nowhere.
  const isIdle =
    origin?.at !== undefined &&
    !origin.isCause &&
    line.some(({ path }) => path.join() === origin.entry?.path.join());
  const findings = [
    ...faults.flatMap(errorFindings),
    ...(origin && !isIdle ? originFindings(origin) : []),
    ...(origin?.isCause && !origin.at ? [] : ruleFindings(root)),
    ...(call ? callFindings(call) : []),
  ];
  const distinct = new Map(
    findings.map((each) => [
      each.link ? each.text : [each.text, each.line, each.details].join(),
      each,
    ]),
  );
  return distinct.size > 0
    ? [...distinct.values()]
    : [decisionFinding(root, line)];
}

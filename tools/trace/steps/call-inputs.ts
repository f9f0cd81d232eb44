import ts from "typescript";
import type { Inferred, Judged } from "../calls/candidates.js";
import { explainInference } from "../calls/inference.js";
import type { Signature } from "../internals.js";
import type { Holder, Site } from "../site.js";
import { inferredSite, matched } from "./inferred.js";
import { heldBy } from "./property.js";
import { operandOf } from "./type.js";
import { addedInputOf, inputOf } from "./value.js";

export type Call =
  ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression;

/** The values that a call is made from. */
export interface Inputs {
  /** The function. It is a step only if a call made it. */
  readonly callee: Site;
  /** The object of a method. */
  readonly object: Site | undefined;
  /** By position. The strings of a tagged template are its first argument. */
  readonly given: readonly Site[];
  readonly shown: readonly Site[];
}

export function inputsOf(site: Site, node: Call): Inputs {
  const isTagged = ts.isTaggedTemplateExpression(node);
  const input = isTagged ? addedInputOf : inputOf;
  const written = isTagged ? node.tag : node.expression;
  const callee = input(site, written, "function");
  const object = ts.isPropertyAccessExpression(written)
    ? input(site, written.expression, "called on")
    : undefined;
  const spans =
    isTagged && ts.isTemplateExpression(node.template)
      ? node.template.templateSpans
      : [];
  const values = isTagged
    ? [node.template, ...spans.map(({ expression }) => expression)]
    : (node.arguments ?? []);
  const given = values.map((value, index) =>
    input(site, value, `argument ${index + 1}`),
  );
  const shown = [
    ...(object ? [object] : []),
    ...(ts.isCallExpression(written) ? [callee] : []),
    ...given.slice(isTagged ? 1 : 0),
  ];
  return { callee, object, given, shown };
}

function holdersOf(
  { object, given }: Inputs,
  { position, pattern }: Judged,
  parameter: ts.Type,
): Holder[] {
  if (position === "return") return [];
  if (position === "rest") return given.map((site) => ({ site }));
  const site = position === "this" ? object : given[position];
  return site ? [matched(site, pattern, parameter)] : [];
}

function giverFor(call: Site, inputs: Inputs, inferred: Inferred): Site {
  const { session } = call;
  const { parameter, type, by, offers } = inferred;
  const kept = offers.filter(({ outcome }) => /won|joined/.test(outcome));
  const isOwn = by !== "inference" || kept[0]?.position === "return";
  return inferredSite(call, () => type, {
    feeders: () => kept.flatMap((each) => holdersOf(inputs, each, parameter)),
    cause: () => (isOwn ? explainInference(session, inferred) : undefined),
  });
}

/** For each type parameter that a signature can see, the site that gave it its value. */
export function callGivers(
  site: Site,
  node: Call,
  { declaration, target }: Signature,
  inputs: Inputs,
  inferred: readonly Inferred[],
): (readonly [ts.Type, Site])[] {
  const { outermost } = site.session;
  // A method of `Box<string>` has copies of the type parameters that are declared.
  const declared = (parameter: ts.Type): ts.Type =>
    site.session.checker.getDeclaredTypeOfSymbol(parameter.symbol);
  const written = (target?.typeParameters ?? []).flatMap((parameter, index) => {
    const type = node.typeArguments?.[index];
    return type
      ? [[declared(parameter), operandOf(site, type, outermost)] as const]
      : [];
  });
  return [
    ...(declaration ? heldBy(inputs.object ?? inputs.callee, declaration) : []),
    ...written,
    ...inferred.map(
      (each) =>
        [declared(each.parameter), giverFor(site, inputs, each)] as const,
    ),
  ];
}

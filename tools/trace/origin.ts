import ts from "typescript";
import { limitOf } from "./limit.js";
import type { Site } from "./site.js";
import { codeOf, sourceOf } from "./source.js";
import type { Origin } from "./step.js";

/** Follows a `never` or an `any` back, for as long as a step only passed it on. */
export function originOf(start: Site): Origin | undefined {
  const { values } = start.session;
  const extreme = values.extremeOf(start.type);
  if (!extreme) return undefined;
  const seen = new Set<Site>();
  let site = start;
  for (let next: Site | undefined = start; next; next = feederOf(site)) {
    site = next;
    seen.add(site);
  }
  return {
    path: site.path,
    explanation: site.work(() => explain(site, extreme)),
    source: sourceOf(site),
  };

  function feederOf(site: Site): Site | undefined {
    // Below the place where the compiler gave up, every value is that same error.
    if (limitOf(site)) return undefined;
    return (site.shape.feeders?.() ?? site.parts).find(
      (each) => !seen.has(each) && values.extremeOf(each.type) === extreme,
    );
  }
}

function explain(site: Site, extreme: string): string {
  const { place, shape, parent } = site;
  const { node } = place;
  const limit = limitOf(site);
  if (limit) return limit.explanation;
  if (shape.kind === "parameter") {
    return `\`${codeOf(node)}\` is \`${extreme}\` here, because that is what the compiler inferred for it.`;
  }
  const isKeyword =
    node.kind === ts.SyntaxKind.NeverKeyword ||
    node.kind === ts.SyntaxKind.AnyKeyword;
  if (!isKeyword) {
    const { explanation, notable } = shape.facts();
    return notable
      ? explanation
      : `This step makes the \`${extreme}\`. ${explanation}`;
  }
  const test = parent?.shape.active?.map(codeOf).join(" extends ");
  if (!test || place.role === "operand")
    return `This \`${extreme}\` is written in the code.`;
  const branch = place.caption === "then" ? "true" : "false";
  return `This \`${extreme}\` is written in the ${branch} branch of \`${test}\`, and that branch was taken.`;
}

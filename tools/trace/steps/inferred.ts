import type ts from "typescript";
import type { ConditionalRoot } from "../internals.js";
import { routesIn } from "../origin/route.js";
import type { Holder, Shape, Site } from "../site.js";
import type { Rule } from "../step.js";
import type { Settled } from "./conditional.js";
import { passRules } from "./test-rules.js";

/** `site`, as the value in which the compiler found `parameter` by matching `pattern`. */
export function matched(
  site: Site,
  pattern: ts.Type,
  parameter: ts.Type,
): Holder {
  const isParameter = (type: ts.Type): boolean =>
    ((type as Partial<ts.SubstitutionType>).baseType ?? type) === parameter;
  return { site, at: () => routesIn(site.session, pattern, isParameter) };
}

/**
 * What a call or an `infer` gave a type parameter. It is never shown as a step,
 * but "Where did this come from?" goes through it.
 */
export function inferredSite(
  parent: Site,
  evaluate: () => ts.Type,
  shape: Pick<Shape, "feeders" | "cause" | "rules">,
): Site {
  const { node } = parent.place;
  return parent.part({
    role: "operand",
    node,
    evaluate,
    open: () => ({
      ...shape,
      kind: "parameter",
      active: parent.shape.active,
      facts: () => ({ explanation: "The compiler inferred this." }),
    }),
  });
}

/** For each `infer`, the site that leads from it to its part of the left side. */
export function inferGivers(
  site: Site,
  root: ConditionalRoot,
  settled: Settled,
  left: Site,
): (readonly [ts.Type, Site])[] {
  const { session } = site;
  const { later, mapper, inferences } = settled;
  return (root.inferTypeParameters ?? []).map((infer) => {
    const { name } = infer.symbol;
    const { candidates, contraCandidates } =
      inferences.find(({ typeParameter }) => typeParameter === infer) ?? {};
    const rules = (): Rule[] => passRules(session, root, settled);
    const giver = inferredSite(
      site,
      () => later.apply(session.internals.instantiateType(infer, mapper)),
      {
        feeders: () =>
          (candidates ??
          contraCandidates ??
          session.values.extremeOf(left.type))
            ? [matched(left, root.extendsType, infer)]
            : [],
        rules,
        cause() {
          if (rules().length > 0)
            return `This is what \`infer ${name}\` caught.`;
          return (candidates ?? contraCandidates)
            ? undefined
            : `The left side is ${session.values.quoted(left.type)}, which gave \`infer ${name}\` no candidate.`;
        },
      },
    );
    return [infer, giver];
  });
}

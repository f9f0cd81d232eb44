import ts from "typescript";
import { nearestOf } from "../origin/nearest.js";
import type { Holder, Shape, Site } from "../site.js";
import { counted } from "../words.js";
import { typePlace, type Written } from "./type.js";

/** To say how many members vanished, each must be evaluated. */
const mostCounted = 200;

/**
 * A conditional or a mapped type over a bare type parameter, if the parameter
 * is a union or `never`. The compiler then evaluates it for each member.
 */
export function distributionShape(
  site: Site,
  { node, scope }: Written,
  parameter: ts.Type,
): Shape | undefined {
  const { internals, values } = site.session;
  const union = internals.getReducedType(scope.apply(parameter));
  if (!(union.flags & (ts.TypeFlags.Union | ts.TypeFlags.Never))) {
    return undefined;
  }
  const { name } = parameter.symbol;
  const members = union.isUnion() ? union.types : [];
  const giver = scope.givers.get(parameter);
  const what = ts.isMappedTypeNode(node) ? "mapped type" : "test";

  function explain(): string {
    if (members.length === 0) {
      return `\`${name}\` is \`never\`, the union with no members. The ${what} runs once for each member, so it does not run at all, and the result is \`never\`.`;
    }
    const subject =
      union.flags & ts.TypeFlags.Boolean
        ? `\`${name}\` is \`boolean\`, the union of the two members \`false\` and \`true\``
        : `\`${name}\` is a union of ${counted(members.length, "member")}`;
    return `${subject}. The ${what} runs once for each, and the results are joined.${losses()}`;
  }

  function losses(): string {
    if (members.length > mostCounted) return "";
    const { length } = site.parts.filter(
      ({ type }) => values.extremeOf(type) === "never",
    );
    if (length === 0) return "";
    return length === members.length
      ? " All give `never`, so nothing is left."
      : ` ${length} ${length === 1 ? "gives `never` and vanishes" : "give `never` and vanish"}.`;
  }

  function feeders(): readonly (Site | Holder)[] {
    if (members.length === 0) return giver ? [{ site: giver }] : [];
    const nearest = values.extremeOf(site.type) === "never" && nearestOf(site);
    return nearest ? [nearest.member] : site.parts;
  }

  function memberOf(member: ts.Type): Site {
    // A union can have thousands of members, so each scope waits to be needed.
    const place = (): ReturnType<typeof typePlace> =>
      typePlace("member", {
        node,
        scope: scope.flattenedAt(node, new Map([[parameter, member]])),
      });
    return site.part({
      role: "member",
      node,
      caption: () => `for ${name} = ${values.of(member).text}`,
      evaluate: () => place().evaluate(),
      open: (own) => place().open(own),
    });
  }

  return {
    kind: "distribution",
    active: ts.isConditionalTypeNode(node)
      ? [node.checkType, node.extendsType]
      : undefined,
    parts: () => members.map(memberOf),
    feeders,
    facts: () => ({
      explanation: explain(),
      notable: true,
      operands: [values.binding(parameter, union)],
    }),
  };
}

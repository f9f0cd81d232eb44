import ts from "typescript";
import type { MappedType } from "../internals.js";
import type { Shape, Site } from "../site.js";
import { counted } from "../words.js";
import { distributionShape } from "./distribution.js";
import { elementRows, keyRows, keySite, makes, type Row } from "./keys.js";
import { bindingsOf } from "./operands.js";
import { operandOf, type Written } from "./type.js";

function isMapped(type: ts.Type, node: ts.Node): type is MappedType {
  return (type as Partial<MappedType>).declaration === node;
}

export function mappedShape(
  site: Site,
  written: Written<ts.MappedTypeNode>,
): Shape {
  const { checker, internals, values } = site.session;
  const { node } = written;
  // `T`, if the keys are `keyof T`. The compiler then keeps the shape of `T`.
  const parameter = internals.getHomomorphicTypeVariable(
    internals.getTypeFromTypeNode(node),
  );
  const distribution = parameter && distributionShape(site, written, parameter);
  if (distribution) return distribution;

  const scope = written.scope.flattenedAt(node);
  const input = parameter && scope.apply(parameter);
  const { type } = site;
  const { constraint } = node.typeParameter;
  const keys =
    constraint && !parameter
      ? [operandOf(site, constraint, scope, "keys")]
      : [];
  const giver = parameter && scope.givers.get(parameter);

  const shape = (explanation: string, rows: readonly Row[] = []): Shape => ({
    kind: "mapped",
    parts: () => [
      ...keys,
      ...rows.map((row) => keySite(site, { node, scope }, row)),
    ],
    member: (key) =>
      site.parts
        .slice(keys.length, keys.length + rows.length)
        .filter((_, index) => makes(site.session, rows[index], key)),
    feeders: () => (giver && rows.length === 0 ? [{ site: giver }] : []),
    facts: () => ({
      explanation,
      ...(rows.length === 0 && { notable: true }),
      operands:
        parameter && input
          ? [values.binding(parameter, input)]
          : bindingsOf(keys),
    }),
  });

  if (isMapped(type, node)) {
    if (internals.isGenericMappedType(type)) {
      return shape("The keys are not known yet.");
    }
    const rows = keyRows(site.session, { node, scope }, type);
    return shape(
      rows.length > 0
        ? `A mapped type builds an object type, one key at a time. It has ${counted(rows.length, "key")} to go through.`
        : "There are no keys to go through, so the result is the empty object type.",
      rows,
    );
  }
  const rows =
    parameter && input && elementRows(site.session, parameter, input, type);
  if (rows) {
    return shape(
      checker.isTupleType(input)
        ? "A mapped type over a tuple gives a tuple. It goes through the elements, and leaves the methods alone."
        : "A mapped type over an array gives an array. It maps the element type, and leaves the methods alone.",
      rows,
    );
  }
  return shape(
    input === type && !(type.flags & ts.TypeFlags.Any)
      ? "A mapped type over the keys of a primitive gives that primitive back, unchanged."
      : "The compiler maps this input as a whole, so there are no keys to show.",
  );
}

import ts from "typescript";
import { messageOf } from "../../compiler/diagnostic.js";
import { errorBehind } from "../errors/touching.js";
import { swallowedRule } from "../rules.js";
import type { Facts, Site } from "../site.js";
import type { Rule } from "../step.js";
import { joined } from "../words.js";
import { clashesIn } from "./clash.js";
import { symbolOf } from "./references.js";

type Words = Pick<Facts, "explanation" | "notable">;

const { SyntaxKind } = ts;

const byKind: Partial<Record<ts.SyntaxKind, string>> = {
  [SyntaxKind.IndexedAccessType]:
    "Indexed access gives the type that the object has at the index. A union of indices gives the union of their types.",
  [SyntaxKind.TemplateLiteralType]:
    "A template joins its parts into one string type. A union in a part gives one string for each member.",
  [SyntaxKind.TupleType]:
    "A tuple is built from its elements. A spread puts in all the elements of another.",
  [SyntaxKind.ArrayType]: "An array type is built from its element type.",
  [SyntaxKind.UnionType]:
    "A union joins its members. `never` and duplicates drop out, and a wider member absorbs a narrower one.",
  [SyntaxKind.IntersectionType]:
    "An intersection has only the values that fit all of its parts.",
  [SyntaxKind.TypeLiteral]: "An object type is built from its members.",
  [SyntaxKind.FunctionType]:
    "A function type is built from its parameters and its return type.",
  [SyntaxKind.ConstructorType]:
    "A constructor type is built from its parameters and its instance type.",
};

export function isKeyof(node: ts.Node): boolean {
  return (
    ts.isTypeOperatorNode(node) && node.operator === SyntaxKind.KeyOfKeyword
  );
}

/** Why an operation gives `never` though none of its operands is `never`. */
function whyNever(
  { session, place: { node } }: Site,
  operands: readonly Site[],
): string | undefined {
  if (ts.isIntersectionTypeNode(node)) {
    const parts = operands.map(({ type }) => session.values.quoted(type));
    return `No value fits ${joined(parts)} at once, so this intersection is \`never\`.`;
  }
  if (!isKeyof(node)) return undefined;
  return operands[0]?.type.isUnion()
    ? "`keyof` a union gives only the keys that all of its members have. These have none in common, so it is `never`."
    : "This type has no keys, so `keyof` gives `never`.";
}

function usually({ session, place: { node } }: Site): string {
  if (isKeyof(node)) return "`keyof` gives the union of a type's keys.";
  if (
    ts.isTypeOperatorNode(node) &&
    node.operator === SyntaxKind.ReadonlyKeyword
  ) {
    return "`readonly` makes an array or a tuple read-only.";
  }
  const symbol = symbolOf(session.checker, node);
  if (!symbol) return byKind[node.kind] ?? "This type stands for itself.";
  if (symbol.declarations?.some(ts.isJSDocTypedefTag))
    return "An object type is built from its `@property` tags.";
  return symbol.flags & ts.SymbolFlags.TypeAlias
    ? `\`${symbol.name}\` is built into the compiler, so it has no definition to open.`
    : `\`${symbol.name}\` is not an alias, so it stays as it is named.`;
}

export function explainOperation(site: Site, operands: readonly Site[]): Words {
  const { internals, values } = site.session;
  const { node } = site.place;
  if (internals.isErrorType(site.type)) {
    const error = errorBehind(site.session, node);
    const report = error ? ` It reports: ${messageOf(error)}` : "";
    const explanation = `The compiler could not work this type out, and goes on with \`any\`.${report}`;
    return { explanation, notable: true };
  }
  const isNever = ({ type }: Site): boolean =>
    values.extremeOf(type) === "never";
  const reason =
    isNever(site) && !operands.some(isNever) && whyNever(site, operands);
  return reason
    ? { explanation: reason, notable: true }
    : { explanation: usually(site) };
}

export function operationRules(site: Site, [operand]: readonly Site[]): Rule[] {
  const { session, place, type } = site;
  if (ts.isIntersectionTypeNode(place.node)) return clashesIn(session, type);
  if (!isKeyof(place.node) || !operand?.type.getStringIndexType()) return [];
  const names = operand.type
    .getProperties()
    .map((property) => session.checker.symbolToString(property));
  return names.length > 0 ? [swallowedRule(names)] : [];
}

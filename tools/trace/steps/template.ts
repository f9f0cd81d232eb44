import ts from "typescript";
import { routesIn, typesAt } from "../origin/route.js";
import type { Session } from "../session.js";
import { shortened } from "../words.js";

const mostPatterns = 3;

const quoted = (text: string): string => shortened(JSON.stringify(text), 60);

function isTemplate(type: ts.Type): type is ts.TemplateLiteralType {
  return Boolean(type.flags & ts.TypeFlags.TemplateLiteral);
}

/** Has the compiler match ever longer starts of the pattern, until one fails. */
function stopIn(
  { internals, values }: Session,
  source: ts.StringLiteralType,
  { texts, types }: ts.TemplateLiteralType,
): string | undefined {
  const { value } = source;
  const [start = "", end = ""] = [texts[0], texts.at(-1)];
  const match = (parts: readonly string[]): string[] | undefined =>
    internals
      .inferTypesFromTemplateLiteralType(source, { texts: parts })
      ?.map((part) => (part as ts.StringLiteralType).value);
  if (!match([start, ""])) return `it does not start with ${quoted(start)}`;
  if (!match(["", end])) return `it does not end with ${quoted(end)}`;
  let caught = match([start, end]);
  if (!caught) return `it is too short for ${quoted(start)} and ${quoted(end)}`;
  for (const [index, next] of texts.slice(1, -1).entries()) {
    const rest = caught.at(-1) ?? "";
    caught = match([...texts.slice(0, index + 2), end]);
    if (caught) continue;
    const done = value.slice(0, value.length - end.length - rest.length);
    const where = done ? `after ${quoted(done)}, ` : "";
    const hole = types[index];
    return next || !hole
      ? `${where}there is no ${quoted(next)} in ${done ? `the rest, ${quoted(rest)}` : "it"}`
      : `${where}no character is left for ${values.brief(hole)}`;
  }
  const parts = internals.inferTypesFromTemplateLiteralType(source, { texts });
  for (const [index, hole] of types.entries()) {
    const isInfer = hole.flags & ts.TypeFlags.TypeParameter;
    const due = isInfer ? internals.getConstraintOfTypeParameter(hole) : hole;
    const part = parts?.[index];
    if (!due || !part) continue;
    const fits = (due.isUnion() ? due.types : [due]).some((each) =>
      internals.isValidTypeForTemplateLiteralPlaceholder(part, each),
    );
    if (!fits) {
      return `the part ${values.brief(part)} does not fit ${values.brief(due)}`;
    }
  }
  return undefined;
}

/** Where the text in `left` stopped matching a template in `pattern`, if it did. */
export function templateStops(
  session: Session,
  left: ts.Type,
  pattern: ts.Type,
): string[] {
  const [route] = routesIn(session, pattern, isTemplate);
  if (!route) return [];
  const [text, ...others] = typesAt(session, left, route);
  if (!text || others.length > 0) return [];
  if (text.flags & ts.TypeFlags.String) {
    return ["A string is not one known text, so no pattern can take it apart."];
  }
  if (!text.isStringLiteral()) return [];
  const stops = typesAt(session, pattern, route)
    .flatMap((type) => (type.isUnion() ? type.types : type))
    .filter(isTemplate)
    .map((template) => stopIn(session, text, template));
  // The text fits one of the templates, so the test failed for something else.
  if (stops.includes(undefined)) return [];
  return [...new Set(stops)]
    .slice(0, mostPatterns)
    .map(
      (stop = "") => `The text ${quoted(text.value)} stops matching: ${stop}.`,
    );
}

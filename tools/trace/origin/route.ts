/** Finds one type inside another, by asking the compiler for each part on the way. */
import ts from "typescript";
import type { Session } from "../session.js";

/**
 * The way from a type to a part of it. Each key is a property `.name`, a type
 * argument `<0>`, an index signature `[string]`, a result `()` or a parameter `(0)`.
 * A union has no key: it has the parts of all its members.
 */
export type Route = readonly string[];

type Part = readonly [key: string, type: () => ts.Type];

/** Opening a type makes the compiler evaluate it, and some types have no end. */
const bounds = { depth: 6, types: 400, routes: 4 };

export function keyOfName(name: ts.__String): string {
  return `.${ts.unescapeLeadingUnderscores(name)}`;
}

function membersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

function argumentParts({ checker }: Session, type: ts.Type): Part[] {
  const { objectFlags = 0 } = type as Partial<ts.ObjectType>;
  if (!(
    type.flags & ts.TypeFlags.Object && objectFlags & ts.ObjectFlags.Reference
  ))
    return [];
  const reference = type as ts.TypeReference;
  const isTuple = checker.isTupleType(type);
  return checker
    .getTypeArguments(reference)
    .slice(0, reference.target.typeParameters?.length ?? 0)
    .map((each, index) => [isTuple ? `.${index}` : `<${index}>`, () => each]);
}

function signatureParts({ checker }: Session, type: ts.Type): Part[] {
  const signature =
    type.getCallSignatures().at(-1) ?? type.getConstructSignatures().at(-1);
  if (!signature) return [];
  return [
    ["()", () => signature.getReturnType()],
    ...signature.parameters.map((each, index): Part => [
      `(${index})`,
      () => checker.getTypeOfSymbol(each),
    ]),
  ];
}

/** `isSearch` leaves out the members of a library's interfaces, which are legion. */
function partsOf(session: Session, type: ts.Type, isSearch: boolean): Part[] {
  const { checker, libraries, values } = session;
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))
    return [];
  const pieces = type.isIntersection() ? type.types : [type];
  const given = pieces.flatMap((each) => argumentParts(session, each));
  if (checker.isTupleType(type)) {
    const anyElement = given.map(([, each]): Part => ["<0>", each]);
    return isSearch ? given : [...given, ...anyElement];
  }
  const isSealed = ({ declarations: [first] = [] }: ts.Symbol): boolean =>
    first !== undefined &&
    (ts.isInterfaceDeclaration(first.parent) || ts.isClassLike(first.parent)) &&
    libraries.of(first) !== undefined;
  return [
    ...given,
    ...checker
      .getPropertiesOfType(type)
      .filter((each) => !isSearch || !isSealed(each))
      .map((each): Part => [
        keyOfName(each.escapedName),
        () => checker.getTypeOfSymbol(each),
      ]),
    ...(checker.isArrayType(type) ? [] : checker.getIndexInfosOfType(type)).map(
      (index): Part => [`[${values.of(index.keyType).text}]`, () => index.type],
    ),
    ...signatureParts(session, type),
  ];
}

/** The types at the end of a route. There can be several, where it crosses a union. */
export function typesAt(
  session: Session,
  type: ts.Type,
  route: Route,
): ts.Type[] {
  return route.reduce(
    (types, key) =>
      types
        .flatMap(membersOf)
        .flatMap((member) => partsOf(session, member, false))
        .filter(([own]) => own === key)
        .map(([, part]) => part()),
    [type],
  );
}

/** The shortest routes to a part of `type` that is wanted, and has no unwanted key. */
export function routesIn(
  session: Session,
  type: ts.Type,
  isWanted: (part: ts.Type) => boolean,
  isOpen: (key: string) => boolean = () => true,
): Route[] {
  const found: Route[] = [];
  const seen = new Set<ts.Type>();
  const queue: (readonly [Route, () => ts.Type])[] = [[[], () => type]];
  for (const [route, part] of queue) {
    const whole = part();
    const members = membersOf(whole);
    const pieces = members.flatMap((each) =>
      each.isIntersection() ? each.types : each,
    );
    if ([whole, ...members, ...pieces].some(isWanted)) {
      if (found.push(route) === bounds.routes || route.length === 0) break;
      continue;
    }
    if (route.length === bounds.depth) continue;
    for (const member of members) {
      if (seen.has(member) || queue.length > bounds.types) continue;
      seen.add(member);
      for (const [key, inner] of partsOf(session, member, true)) {
        if (isOpen(key)) queue.push([[...route, key], inner]);
      }
    }
  }
  return found;
}

/** What `object[index]` reads, as a route of one key for each member of the index. */
export function keysRead(
  session: Session,
  object: ts.Type,
  index: ts.Type,
): string[][] {
  const { checker, internals, values } = session;
  const keyOf = (member: ts.Type, key: ts.Type): string | undefined => {
    const name =
      internals.isTypeUsableAsPropertyName(key) &&
      internals.getPropertyNameFromType(key);
    if (name && internals.getPropertyOfType(member, name))
      return keyOfName(name);
    if (checker.isArrayLikeType(member)) return "<0>";
    const info = internals.getApplicableIndexInfo(member, key);
    return info && `[${values.of(info.keyType).text}]`;
  };
  const keys = membersOf(object).flatMap((member) =>
    membersOf(index).flatMap((key) => keyOf(member, key) ?? []),
  );
  return Array.from(new Set(keys), (key) => [key]);
}

/** A route as its reader would write it, such as `.rows[0].id`. */
export function routeText(
  session: Session,
  type: ts.Type,
  route: Route,
): string {
  const keys = route.map((key, index) => {
    const [outer] = typesAt(session, type, route.slice(0, index))
      .flatMap(membersOf)
      .filter((each) => typesAt(session, each, [key]).length > 0);
    if (/^\.\d+$/.test(key)) return `[${key.slice(1)}]`;
    if (!key.startsWith("<") || !outer) return key;
    if (session.checker.isArrayLikeType(outer)) return "[number]";
    const { typeParameters } =
      (outer as Partial<ts.TypeReference>).target ?? {};
    const name = typeParameters?.[Number(key.slice(1, -1))]?.symbol.name;
    return name ? `<${name}>` : key;
  });
  return keys.join("").replace(/^\./, "");
}

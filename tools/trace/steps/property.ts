import ts from "typescript";
import { marked } from "../../marked-text.js";
import type { Mapper } from "../internals.js";
import type { Session } from "../session.js";
import type { Place, Site } from "../site.js";
import { clashOf, declaredIn } from "./clash.js";
import { scopeOfKey } from "./keys.js";
import { operandOf, type Written } from "./type.js";
import { addedInputOf, valuePlace } from "./value.js";

/** The type that is written for a property, and its parameters' values in this object. */
function writtenFor(
  session: Session,
  property: ts.Symbol,
): Written | undefined {
  const scopeOf = (mapper: Mapper | undefined): Written["scope"] =>
    session.outermost.withStages(mapper ? [mapper] : []);
  const { mappedType, keyType, mapper } =
    session.internals.getSymbolLinks(property);
  if (mappedType && keyType) {
    const { declaration } = mappedType;
    const mapped = { node: declaration, scope: scopeOf(mappedType.mapper) };
    const scope = scopeOfKey(session, mapped, keyType);
    return declaration.type && { node: declaration.type, scope };
  }
  // The property of a union, or a spread's copy of one, has no single definition.
  const isDerived = property.flags & ts.SymbolFlags.Transient && !mapper;
  const declaration = isDerived ? undefined : property.valueDeclaration;
  const isProperty =
    declaration &&
    (ts.isPropertySignature(declaration) ||
      ts.isPropertyDeclaration(declaration));
  return isProperty && declaration.type
    ? { node: declaration.type, scope: scopeOf(mapper) }
    : undefined;
}

/** A member sees the type parameters around it, and `object` is where those got their values. */
export function heldBy(
  object: Site,
  member: ts.Node,
): (readonly [ts.Type, Site])[] {
  const outer = object.session.internals.getOuterTypeParameters(member, true);
  return (outer ?? []).map((parameter) => [parameter, object]);
}

function writtenSite(
  parent: Site,
  property: ts.Symbol,
  object: Site | undefined,
): Site[] {
  const written = writtenFor(parent.session, property);
  if (!written) return initialSite(parent, property);
  const { node } = written;
  const scope = written.scope.withGivers(object ? heldBy(object, node) : []);
  const name = parent.session.checker.symbolToString(property);
  return [operandOf(parent, node, scope, `property ${name}`)];
}

/** The initial value of a class's field that has no written type. */
function initialSite(parent: Site, property: ts.Symbol): Site[] {
  const { checker } = parent.session;
  const field = property.valueDeclaration;
  if (!field || !ts.isPropertyDeclaration(field) || !field.initializer)
    return [];
  // In a generic class, the initial value's type is not that of an instance.
  const isSame =
    checker.getTypeOfSymbol(property) === checker.getTypeAtLocation(field);
  const place = valuePlace(parent.session, "operand", field.initializer);
  const isOpen = [parent, ...parent.ancestors()].some(
    (above) => above.place.node === place.node,
  );
  return isSame && !isOpen
    ? [addedInputOf(parent, place.node, "initial value")]
    : [];
}

/** A property that several parts of an intersection have, with a step for each. */
function sharedSite(parent: Site, property: ts.Symbol, object: Site): Site[] {
  const { session } = parent;
  const { checker } = session;
  const all = declaredIn(session, object.type, property.escapedName);
  if (all.length < 2) return [];
  const name = checker.symbolToString(property);
  const sideOf = (site: Site, each: ts.Symbol): Site[] =>
    writtenSite(site, each, object).map(({ place }) =>
      site.part({ ...place, hidden: undefined }),
    );
  const place: Place = {
    role: "operand",
    node: parent.place.node,
    caption: `property ${name}`,
    label: () =>
      all
        .map((each) => session.values.brief(checker.getTypeOfSymbol(each)))
        .join(" & "),
    added: () => true,
    evaluate: () => checker.getTypeOfSymbol(property),
    open: (site) => ({
      kind: "operation",
      parts: () => all.flatMap((each) => sideOf(site, each)),
      rules: () => clashOf(session, object.type, property),
      cause: () =>
        clashOf(session, object.type, property)[0] ? explanation : undefined,
      facts: () => ({ explanation }),
    }),
  };
  const explanation = `Several parts of an intersection have ${marked(name)}, so it must fit them all.`;
  return [parent.part(place)];
}

/** The definition of a property of `object`, as a part of the step that reads it. */
export function definitionOf(
  parent: Site,
  property: ts.Symbol | undefined,
  object?: Site,
): Site[] {
  if (!property) return [];
  const own = writtenSite(parent, property, object);
  return own.length > 0 || !object ? own : sharedSite(parent, property, object);
}

/** The same, for the property that `object[index]` reads, if it reads just one. */
export function propertyOf(parent: Site, object: Site, index: ts.Type): Site[] {
  const { internals } = parent.session;
  if (!internals.isTypeUsableAsPropertyName(index)) return [];
  const name = internals.getPropertyNameFromType(index);
  return definitionOf(
    parent,
    internals.getPropertyOfType(object.type, name),
    object,
  );
}

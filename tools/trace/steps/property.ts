import ts from "typescript";
import type { Mapper } from "../internals.js";
import type { Session } from "../session.js";
import type { Site } from "../site.js";
import { scopeOfKey } from "./keys.js";
import { operandOf, type Written } from "./type.js";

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

/** The definition of a property, as a part of the step that reads it. */
export function definitionOf(
  parent: Site,
  property: ts.Symbol | undefined,
): Site[] {
  const written = property && writtenFor(parent.session, property);
  if (!written) return [];
  const name = parent.session.checker.symbolToString(property);
  return [operandOf(parent, written.node, written.scope, `property ${name}`)];
}

/** The same, for the property that `object[index]` reads, if it reads just one. */
export function propertyOf(
  parent: Site,
  object: ts.Type,
  index: ts.Type,
): Site[] {
  const { internals } = parent.session;
  if (!internals.isTypeUsableAsPropertyName(index)) return [];
  const name = internals.getPropertyNameFromType(index);
  return definitionOf(parent, internals.getPropertyOfType(object, name));
}

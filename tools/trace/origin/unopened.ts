import ts from "typescript";
import type { Site } from "../site.js";
import { definitionOf, heldBy } from "../steps/property.js";
import {
  declarationOfSignature,
  returnedBy,
  signatureScope,
} from "../steps/signature.js";
import { operandOf } from "../steps/type.js";
import { inputOf } from "../steps/value.js";
import { keyOfName } from "./route.js";

function inProperty(site: Site, type: ts.Type, key: string): Site[] {
  const property = type
    .getProperties()
    .find(({ escapedName }) => keyOfName(escapedName) === key);
  const declaration = property?.valueDeclaration;
  const written = definitionOf(site, property, site);
  const own = declaration && ts.getNameOfDeclaration(declaration);
  return written.length > 0 || !own
    ? written
    : [inputOf(site, own, "property")];
}

function inSignature(site: Site, type: ts.Type, key: string): Site[] {
  const signature = type.getCallSignatures().at(-1);
  const declaration = signature && declarationOfSignature(signature);
  if (!signature || !declaration) return [];
  const parameter = declaration.parameters[Number.parseInt(key.slice(1))];
  const written = (parameter ?? declaration).type;
  if (!written) {
    const values = parameter ? [parameter.name] : returnedBy(declaration);
    return values.map((value) => inputOf(site, value, "returns"));
  }
  const scope = signatureScope(site.session, signature);
  return [
    operandOf(site, written, scope.withGivers(heldBy(site, declaration))),
  ];
}

/**
 * The declaration of one member of a site's value, for a site that does not open
 * that member itself, such as the name of an interface. It is never a step.
 */
export function unopenedMember(site: Site, key: string): Site[] {
  const { type } = site;
  return (type.isUnion() ? type.types : [type]).flatMap((member) => {
    if (key.startsWith("(")) return inSignature(site, member, key);
    return key.startsWith(".") ? inProperty(site, member, key) : [];
  });
}

import ts from "typescript";
import { inferredOf } from "../calls/candidates.js";
import { inferenceOf } from "../calls/inference.js";
import { overloadsOf, refusalsOf } from "../calls/overloads.js";
import type { Signature } from "../internals.js";
import type { Facts, Shape, Site } from "../site.js";
import type { Binding } from "../step.js";
import { callGivers, inputsOf, type Call } from "./call-inputs.js";
import { argumentPlace } from "./mismatch.js";
import { annotationOf } from "./references.js";
import {
  declarationOfSignature,
  returnedBy,
  signatureScope,
} from "./signature.js";
import { typePlace } from "./type.js";
import { addedInputOf, giverOf, isOpenAbove } from "./value.js";

export function callShape(site: Site, node: Call): Shape {
  const { session } = site;
  const { checker, calls, internals, values } = session;
  const signature: Signature | undefined = checker.getResolvedSignature(node);
  const resolution = calls.resolutionOf(node, signature);
  const hasFailed = resolution !== undefined && !resolution.result;
  const { target, mapper } = signature ?? {};
  const signatures = resolution?.signatures ?? [];
  // For overloads that all fail, and are not generic, the compiler makes up a signature.
  const isMerged =
    hasFailed && !target && !signatures.some((each) => each === signature);
  // A signature that keeps its own type parameters was not instantiated by this call.
  const parameters = signature?.typeParameters
    ? []
    : (target?.typeParameters ?? []);
  const declaration = signature && declarationOfSignature(signature);
  const returned = declaration && annotationOf(declaration);
  const given = node.typeArguments?.length;
  const inferences = resolution?.chosen?.inferences ?? resolution?.recovery;
  const inferred = inferredOf(session, given ? [] : (inferences ?? []));
  const inputs = inputsOf(site, node);
  const givers = signature
    ? callGivers(site, node, signature, inputs, inferred)
    : [];

  function captionOf(own: Signature): string {
    if (!hasFailed || !signatures[1]) return "returns";
    const index = signatures.findIndex(
      (each) => each.declaration === own.declaration,
    );
    return `overload ${index + 1} would return`;
  }

  function returnSite(own: Signature, index: number): Site[] {
    const written = declarationOfSignature(own);
    const type = written && annotationOf(written);
    if (!type) return [];
    const scope = signatureScope(session, own).withGivers(givers);
    const place = typePlace("result", { node: type, scope });
    const added = (): boolean => index > 0;
    return [giverOf(site, { ...place, caption: captionOf(own), added })];
  }

  function returnSites(): Site[] {
    if (!signature || !declaration) return [];
    if (!returned) {
      if (ts.isNewExpression(node) || isOpenAbove(site)) return [];
      return returnedBy(declaration).map((each) =>
        addedInputOf(site, each, "its body returns"),
      );
    }
    return (isMerged ? signatures : [signature]).flatMap(returnSite);
  }

  function mismatchSites(): Site[] {
    if (!hasFailed) return [];
    return resolution.attempts.flatMap((attempt, index) =>
      refusalsOf(session, resolution, attempt).map((refusal) => {
        const place = argumentPlace(refusal);
        const which = resolution.attempts[1] ? ` overload ${index + 1}` : "";
        const caption = `${String(place.caption)}${which}`;
        return site.part({ ...place, caption, added: () => true });
      }),
    );
  }

  function explain(): string {
    if (hasFailed) {
      const guess = isMerged
        ? "the intersection of what the overloads return"
        : "its best guess";
      return `No signature accepts this call, which is an error. The compiler goes on with ${guess}.`;
    }
    if (!signature?.declaration && !ts.isNewExpression(node)) {
      return "The compiler found no signature for this call.";
    }
    const how = given ? "are given in the call" : "are inferred from the call";
    const first = parameters.length > 0 ? `The type arguments ${how}. ` : "";
    if (returned) {
      return first
        ? `${first}The return type is then evaluated with them.`
        : "A call has the return type of its function.";
    }
    return ts.isNewExpression(node)
      ? `${first}\`new\` gives an instance of the class.`
      : `${first}The function has no one written return type to open.`;
  }

  function bindingOf(parameter: ts.Type, index: number): Binding {
    const type = mapper
      ? internals.instantiateType(parameter, mapper)
      : parameter;
    const by = given ? index >= given && "default" : inferred[index]?.by;
    return { ...values.binding(parameter, type), ...(by && { by }) };
  }

  function facts(): Facts {
    const hasChoice = hasFailed || signatures[1] !== undefined;
    return {
      explanation: explain(),
      arguments: parameters.map(bindingOf),
      ...(!hasFailed &&
        inferred.length > 0 && {
          inferences: inferred.map((each) => inferenceOf(session, each)),
        }),
      ...(resolution &&
        hasChoice && { overloads: overloadsOf(session, resolution) }),
    };
  }

  let returns: Site[] | undefined;
  const results = (): Site[] => (returns ??= returnSites());
  return {
    kind: "call",
    isFault: hasFailed,
    parts: () => [...inputs.shown, ...results(), ...mismatchSites()],
    // An argument is a cause only by way of a type parameter, so none is listed here.
    feeders: () =>
      returned
        ? results()
        : [
            ...results().map((each) => ({ site: each })),
            ...(signature?.declaration ? [] : [inputs.callee]),
          ],
    // `new Box(value)` has no written return type, only the arguments of `Box`.
    member: (key) =>
      returned || !ts.isNewExpression(node)
        ? []
        : parameters
            .filter((_, index) => key === `<${index}>`)
            .flatMap((parameter) => new Map(givers).get(parameter) ?? []),
    cause: () => (isMerged || (hasFailed && !returned) ? explain() : undefined),
    facts,
  };
}

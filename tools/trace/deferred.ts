import ts from "typescript";
import type { Internals } from "./internals.js";

function parametersIn(internals: Internals, type: ts.Type): ts.Type[] {
  if (type.flags & ts.TypeFlags.Conditional) {
    // A conditional waits for its test, whatever its branches mention.
    const { checkType, extendsType, root } = type as ts.ConditionalType;
    return blockers(internals, [checkType, extendsType]).filter(
      (parameter) => !root.inferTypeParameters?.includes(parameter),
    );
  }
  const found: ts.Type[] = [];
  const recorder = internals.makeFunctionTypeMapper((parameter) => {
    found.push(parameter);
    return parameter;
  });
  internals.instantiateType(type, recorder);
  return found;
}

/** The parameters of the types that are generic, or else of all the types. */
function blockers(internals: Internals, types: readonly ts.Type[]): ts.Type[] {
  const generic = types.filter((type) => internals.isGenericType(type));
  return (generic.length > 0 ? generic : types).flatMap((type) =>
    parametersIn(internals, type),
  );
}

/** The names of the type parameters that `types` wait for. */
export function deferredOn(
  internals: Internals,
  types: readonly ts.Type[],
  except: readonly ts.Type[] = [],
): string[] {
  const names = blockers(internals, types)
    .filter((parameter) => !except.includes(parameter))
    .map((parameter) =>
      (parameter as { isThisType?: true }).isThisType
        ? "this"
        : parameter.symbol.name,
    );
  return [...new Set(names)];
}

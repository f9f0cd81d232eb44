/**
 * The only place that changes TypeScript. It gives each checker a `tracing`
 * property, which `internals.ts` describes. A checker that has no observer, such
 * as the editor's, works as it did before.
 */

const notice = `/*! This copy of TypeScript is modified by type-anatomy: its checker exposes some
internal functions, and reports its decisions to a tracer. See tools/trace/patch.ts. */
`;

const tracing = `tracing: {
      newChecker: () => createTypeChecker(host),
      observe(next) { observer = next; },
      at(node, work) {
        const outer = currentNode;
        currentNode = node;
        instantiationCount = 0;
        try { return work(); } finally { currentNode = outer; }
      },
      rootOf: (node) => (getTypeFromTypeNode(node), getNodeLinks(node).conditionalRoot),
      checkTypeAssignableTo, createArrayType, createTypeMapper, fillMissingTypeArguments,
      forEachMappedTypePropertyKeyTypeAndIndexSignatureKeyType, getApplicableIndexInfo,
      getConditionalType, getConstraintOfTypeParameter, getConstraintTypeFromMappedType,
      getHomomorphicTypeVariable, getLowerBoundOfKeyType, getModifiersTypeFromMappedType,
      getOuterTypeParameters, getPropertyOfObjectType, getPropertyOfType, getReducedType, getSymbolLinks,
      getTypeFromTypeNode, instantiateType, isErrorType, isGenericMappedType, isGenericType,
      isMappedTypeWithKeyofConstraintDeclaration, isReadonlySymbol, isTypeIdenticalTo,
      makeFunctionTypeMapper, getPropertyNameFromType, isTypeUsableAsPropertyName,
      isValidIndexKeyType, findMatchingDiscriminantType, getBestMatchingType, getMinArgumentCount,
      getParameterCount, getPropertiesOfUnionOrIntersectionType, getRegularTypeOfLiteralType,
      hasCorrectTypeArgumentArity, inferTypesFromTemplateLiteralType, isDiscriminantProperty,
      isNeverReducedProperty, isValidTypeForTemplateLiteralPlaceholder
    },`;

/** An observer that answers `true` has all it wants, so the branch is skipped. */
const decided = (passed: boolean): string =>
  `if (observer?.decided(root, mapper, ${String(passed)}, checkType, inferredExtendsType, combinedMapper)) return errorType;`;

/** The text is inserted before the anchor. Nothing is removed. */
type Insertion = readonly [anchor: string, text: string];

const types: readonly Insertion[] = [
  ["var ts = {}; ((module) => {", notice],
  ["var totalInstantiationCount = 0;", "var observer;"],
  ["getInstantiationCount: () => totalInstantiationCount,", tracing],
  [
    "if (tailCount === 1e3) {",
    `observer?.testing(root, mapper, instantiationDepth, tailCount);
      if (tailCount === 1e3) observer?.gaveUp("rounds", currentNode);`,
  ],
  ["if (checkType.flags & 1 /* Any */ || forConstraint &&", decided(false)],
  ["const trueType2 = getTypeFromTypeNode(root.node.trueType);", decided(true)],
  [
    "totalInstantiationCount++;",
    "observer?.counting(type, instantiationDepth, currentNode);",
  ],
  ["links.resolvedType = getConditionalType(", "links.conditionalRoot = root;"],
  [
    "if (instantiationDepth === 100 || instantiationCount >= 5e6) {",
    `observer?.instantiating(type, mapper, instantiationDepth);
    if (instantiationDepth === 100) observer?.gaveUp("depth", currentNode);
    else if (instantiationCount >= 5e6) observer?.gaveUp("count", currentNode);`,
  ],
  [
    "const { length: length2 } = resolutionTargets;",
    `observer?.circled(resolutionTargets.filter((_, index) => index >= resolutionCycleStartIndex &&
      [0 /* Type */, 3 /* ResolvedReturnType */].includes(resolutionPropertyNames[index])));`,
  ],
  [
    "inferTypes(context.inferences, checkType, extendsType, 512",
    "observer?.matching(mapper, context.inferences);",
  ],
  [
    "inferFromSignature(getBaseSignature(sourceSignatures[sourceIndex])",
    "observer?.matchingSignature(inferences, sourceSignatures[sourceIndex], targetSignatures[i], sourceLen - targetLen);",
  ],
  [
    "return checkTypeRelatedToAndOptionallyElaborate(\n      source,\n      target,\n      assignableRelation,",
    `if (observer && errorNode && !isTypeAssignableTo(source, target))
      observer.refused(errorNode, { source, target, node: expr ?? errorNode });`,
  ],
  [
    "return checkTagNameDoesNotExpectTooManyArguments() &&",
    `if (observer && reportErrors2 && node.attributes && !isTypeAssignableTo(attributesType, paramType))
      observer.refused(node, { source: attributesType, target: paramType, node: node.attributes });`,
  ],
];

const refused = (place: string, position: string, sides: string): Insertion => [
  `Debug.assert(!reportErrors2 || !!errorOutputContainer.errors, "${place} should`,
  `observer?.calls.refused(node, signature, ${position}, { ${sides} });`,
];

const overloads: readonly Insertion[] = [
  [
    "const isSingleNonGenericCandidate = candidates.length === 1",
    "const resolution = observer?.calls.resolving(node, candidates, args);",
  ],
  [
    "if (some(typeArguments) || !hasCorrectArity(node, args, candidate,",
    "resolution?.trying(candidate, false, !some(typeArguments) && hasCorrectArity(node, args, candidate));",
  ],
  [
    "if (!hasCorrectTypeArgumentArity(candidate, typeArguments) || !hasCorrectArity(",
    `resolution?.trying(candidate, relation === subtypeRelation,
      hasCorrectTypeArgumentArity(candidate, typeArguments) && hasCorrectArity(node, args, candidate));`,
  ],
  [
    "candidateForTypeArgumentError = candidate;",
    "resolution?.brokeConstraint();",
  ],
  [
    "if (links.resolvedSignature !== resolvingSignature && !candidatesOutArray) {",
    "resolution?.ended(result);",
  ],
  refused(
    "this parameter",
    '"this"',
    "source: thisArgumentType, target: thisType, node: thisArgumentNode ?? node",
  ),
  refused(
    "parameter",
    "i",
    "source: checkArgType, target: paramType, node: arg",
  ),
  refused(
    "rest parameter",
    '"rest"',
    "source: spreadType, target: restType, node: args[argCount] ?? node",
  ),
];

const told = (anchor: string, event: string, given: string): Insertion => [
  anchor,
  `observer?.calls.inference.${event}(context.inferences, ${given});`,
];

const inference: readonly Insertion[] = [
  [
    "if (node.kind !== 171 /* Decorator */ && node.kind !== 227 /* BinaryExpression */) {",
    "observer?.calls.inferring(node, context.inferences);",
  ],
  told(
    "inferTypes(context.inferences, inferenceSourceType,",
    "reading",
    '"return", inferenceTargetType',
  ),
  told(
    "inferTypes(context.inferences, getThisArgumentType(",
    "reading",
    '"this", thisType',
  ),
  told(
    "const argType = checkExpressionWithContextualType(arg, paramType, context,",
    "reading",
    "i, paramType",
  ),
  told(
    "const spreadType = getSpreadArgumentType(args, argCount, args.length, restType, context,",
    "reading",
    '"rest", restType',
  ),
  [
    "if (!inference.isFixed) {\n            const candidate =",
    "observer?.calls.inference.offered(inferences, inference, propagationType || source, priority, contravariant && !bivariant);",
  ],
  told("inference.isFixed = true;", "fixed", "inference, currentNode"),
  told(
    "fallbackType = preferCovariantType ?",
    "preferred",
    "inference, !!preferCovariantType",
  ),
  told(
    "inference.inferredType = inferredType || getDefaultTypeArgumentType(",
    "picked",
    "inference, inferredType",
  ),
  told(
    "inferredType = fallbackType && context.compareTypes(",
    "fellBack",
    "inference, instantiatedConstraint",
  ),
];

const insertions = [...types, ...overloads, ...inference];

/** The text of TypeScript 6.0's `lib/typescript.js`, made ready for the tracer. */
export function patchCompiler(original: string): string {
  // The text has 9 MB and the command patches it on each start, so it is copied only once.
  const places = insertions.map(([anchor, inserted]) => {
    const [before = "", ...after] = original.split(anchor);
    if (after.length !== 1) {
      throw new Error(
        `The tracer cannot patch this TypeScript: \`${anchor}\` occurs ${after.length} times, and must occur once. Update tools/trace/patch.ts.`,
      );
    }
    return { at: before.length, inserted: `${inserted} ` };
  });
  return [
    { at: 0, inserted: "" },
    ...places.sort((one, other) => one.at - other.at),
  ]
    .map(
      ({ at, inserted }, index, all) =>
        inserted + original.slice(at, all[index + 1]?.at),
    )
    .join("");
}

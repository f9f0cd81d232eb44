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
      isValidIndexKeyType
    },`;

/** An observer that answers `true` has all it wants, so the branch is skipped. */
const decided = (passed: boolean): string =>
  `if (observer?.decided(root, mapper, ${String(passed)}, checkType, inferredExtendsType, combinedMapper)) return errorType;`;

/** Each text is inserted before its anchor. Nothing is removed. */
const insertions: readonly (readonly [anchor: string, text: string])[] = [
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
];

/** The text of TypeScript 6.0's `lib/typescript.js`, made ready for the tracer. */
export function patchCompiler(original: string): string {
  return insertions.reduce((text, [anchor, inserted]) => {
    const parts = text.split(anchor);
    if (parts.length !== 2) {
      throw new Error(
        `The tracer cannot patch this TypeScript: \`${anchor}\` occurs ${parts.length - 1} times, and must occur once. Update tools/trace/patch.ts.`,
      );
    }
    return parts.join(`${inserted} ${anchor}`);
  }, original);
}

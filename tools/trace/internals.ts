import type ts from "typescript";
import type { Observer } from "./observer.js";

/** The compiler's table from type parameters to their arguments. */
export interface Mapper {
  readonly kind: number;
}

/** What the compiler knows of a conditional type before it has arguments. */
export type ConditionalRoot = ts.ConditionalRoot;

/**
 * What `patch.ts` adds to a checker. All but the first four are the functions
 * of TypeScript's `checker.ts` that have these names.
 */
export interface Internals {
  /** A checker with empty caches, over the same parsed files. */
  newChecker(): Checker;
  observe(observer: Observer): void;
  /** Does `work` as the checker does a node: with a new allowance of instantiations. */
  at<Result>(node: ts.Node, work: () => Result): Result;
  rootOf(node: ts.ConditionalTypeNode): ConditionalRoot;

  checkTypeAssignableTo(
    source: ts.Type,
    target: ts.Type,
    errorNode: ts.Node,
    headMessage: undefined,
    containingChain: undefined,
    output: { errors?: ts.Diagnostic[] },
  ): boolean;
  createArrayType(element: ts.Type): ts.Type;
  createTypeMapper(from: readonly ts.Type[], to: readonly ts.Type[]): Mapper;
  fillMissingTypeArguments(
    given: readonly ts.Type[],
    parameters: readonly ts.Type[],
    least: number,
  ): ts.Type[];
  findMatchingDiscriminantType(
    source: ts.Type,
    union: ts.Type,
    isRelated: (source: ts.Type, target: ts.Type) => boolean,
  ): ts.Type | undefined;
  forEachMappedTypePropertyKeyTypeAndIndexSignatureKeyType(
    type: ts.Type,
    include: ts.TypeFlags,
    stringsOnly: boolean,
    visit: (key: ts.Type) => void,
  ): void;
  getApplicableIndexInfo(type: ts.Type, key: ts.Type): ts.IndexInfo | undefined;
  getBestMatchingType(source: ts.Type, union: ts.Type): ts.Type | undefined;
  getConditionalType(root: ConditionalRoot, mapper: Mapper): ts.Type;
  getConstraintOfTypeParameter(parameter: ts.Type): ts.Type | undefined;
  getConstraintTypeFromMappedType(type: ts.Type): ts.Type;
  getHomomorphicTypeVariable(type: ts.Type): ts.Type | undefined;
  getLowerBoundOfKeyType(type: ts.Type): ts.Type;
  getMinArgumentCount(signature: Signature): number;
  getModifiersTypeFromMappedType(type: ts.Type): ts.Type;
  getOuterTypeParameters(node: ts.Node, withThis: true): ts.Type[] | undefined;
  getParameterCount(signature: Signature): number;
  getPropertiesOfUnionOrIntersectionType(type: ts.Type): ts.Symbol[];
  getPropertyNameFromType(type: ts.Type): ts.__String;
  getPropertyOfObjectType(
    type: ts.Type,
    name: ts.__String,
  ): ts.Symbol | undefined;
  getPropertyOfType(type: ts.Type, name: ts.__String): ts.Symbol | undefined;
  getReducedType(type: ts.Type): ts.Type;
  getRegularTypeOfLiteralType(type: ts.Type): ts.Type;
  getSymbolLinks(symbol: ts.Symbol): SymbolLinks;
  getTypeFromTypeNode(node: ts.TypeNode): ts.Type;
  hasCorrectTypeArgumentArity(
    signature: Signature,
    given: readonly ts.TypeNode[] | undefined,
  ): boolean;
  inferTypesFromTemplateLiteralType(
    text: ts.StringLiteralType,
    pattern: Pick<ts.TemplateLiteralType, "texts">,
  ): ts.Type[] | undefined;
  instantiateType(type: ts.Type, mapper: Mapper): ts.Type;
  isDiscriminantProperty(union: ts.Type, name: ts.__String): boolean;
  isErrorType(type: ts.Type): boolean;
  isGenericMappedType(type: ts.Type): boolean;
  isGenericType(type: ts.Type): boolean;
  isMappedTypeWithKeyofConstraintDeclaration(type: ts.Type): boolean;
  isNeverReducedProperty(property: ts.Symbol): boolean;
  isReadonlySymbol(symbol: ts.Symbol): boolean;
  isTypeIdenticalTo(one: ts.Type, other: ts.Type): boolean;
  isTypeUsableAsPropertyName(type: ts.Type): boolean;
  isValidIndexKeyType(type: ts.Type): boolean;
  isValidTypeForTemplateLiteralPlaceholder(
    text: ts.Type,
    hole: ts.Type,
  ): boolean;
  makeFunctionTypeMapper(map: (parameter: ts.Type) => ts.Type): Mapper;
}

export interface SymbolLinks {
  /** Of an alias. */
  readonly typeParameters?: readonly ts.Type[];
  /** Of a property of an instantiated type. */
  readonly mapper?: Mapper;
  /** Of a property of a mapped type. */
  readonly mappedType?: MappedType;
  readonly keyType?: ts.Type;
}

export interface MappedType extends ts.ObjectType {
  readonly declaration: ts.MappedTypeNode;
  readonly mapper?: Mapper;
}

/** A signature is its `target`, instantiated with its `mapper`. */
export interface Signature extends ts.Signature {
  readonly target?: Signature;
  readonly mapper?: Mapper;
  readonly compositeSignatures?: readonly Signature[];
}

/** A checker, with the members that TypeScript has but does not declare. */
export interface Checker extends ts.TypeChecker {
  readonly tracing: Internals;
  getDiagnostics(file: ts.SourceFile): readonly ts.Diagnostic[];
  getInstantiationCount(): number;
  getParameterType(signature: Signature, position: number): ts.Type;
  getUnionType(types: readonly ts.Type[]): ts.Type;
  getWidenedLiteralType(type: ts.Type): ts.Type;
  typeToString(
    type: ts.Type,
    enclosing?: ts.Node,
    flags?: ts.TypeFormatFlags,
    writer?: undefined,
    maximumLength?: number,
  ): string;
}

/** A checker that shares nothing with the program's own, but the parsed files. */
export function newCheckerOf(program: ts.Program): Checker {
  const { tracing } = program.getTypeChecker() as Partial<Checker>;
  if (!tracing) {
    throw new Error(
      "A trace needs a program of the compiler that tools/trace/patch.ts has patched.",
    );
  }
  return tracing.newChecker();
}

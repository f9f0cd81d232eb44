import ts from "typescript";

/** The symbol of a name, followed through imports and exports. */
export function symbolAt(
  checker: ts.TypeChecker,
  name: ts.Node,
): ts.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(name);
  const isImport = symbol && symbol.flags & ts.SymbolFlags.Alias;
  // An import that shares its name with a local declaration is followed only
  // where the name means the import, and the compiler has then done so itself.
  const isLocal = symbol && symbol.flags & ts.SymbolFlags.Type;
  return isImport && !isLocal ? checker.getAliasedSymbol(symbol) : symbol;
}

/** What a type refers to, if it is a reference. */
export function symbolOf(
  checker: ts.TypeChecker,
  node: ts.Node,
): ts.Symbol | undefined {
  if (ts.isTypeReferenceNode(node)) return symbolAt(checker, node.typeName);
  if (ts.isExpressionWithTypeArguments(node)) {
    return symbolAt(checker, node.expression);
  }
  if (ts.isImportTypeNode(node) && node.qualifier && !node.isTypeOf) {
    return symbolAt(checker, node.qualifier);
  }
  return undefined;
}

/** A `type` declaration, or a `@typedef`. */
export interface Alias {
  readonly name: ts.Identifier;
  readonly type: ts.TypeNode;
  readonly typeParameters?: readonly ts.TypeParameterDeclaration[] | undefined;
}

function typedefOf(tag: ts.JSDocTypedefTag): Alias | undefined {
  const { name, typeExpression } = tag;
  if (!name || !typeExpression || !ts.isJSDocTypeExpression(typeExpression))
    return undefined;
  const parameters = ts.getEffectiveTypeParameterDeclarations(tag);
  return {
    name,
    type: typeExpression.type,
    typeParameters: parameters[0] && parameters,
  };
}

/** The declaration of an alias. An intrinsic such as `Uppercase` has no body to open. */
export function declarationOf(
  symbol: ts.Symbol | undefined,
): Alias | undefined {
  const typedef = symbol?.declarations?.find(ts.isJSDocTypedefTag);
  if (typedef) return typedefOf(typedef);
  const declaration = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
  return declaration?.type.kind === ts.SyntaxKind.IntrinsicKeyword
    ? undefined
    : declaration;
}

/** The type of a variable, or the return type of a function, as the code or its JSDoc has it. */
export function annotationOf(declaration: ts.Node): ts.TypeNode | undefined {
  const { type } = declaration as Partial<ts.VariableDeclaration>;
  if (type ?? !(declaration.flags & ts.NodeFlags.JavaScriptFile)) return type;
  return ts.isFunctionLike(declaration)
    ? ts.getJSDocReturnType(declaration)
    : ts.getJSDocType(declaration);
}

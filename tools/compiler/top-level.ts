import ts from "typescript";

function namesIn(name: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return name.elements.flatMap((element) =>
    ts.isBindingElement(element) ? namesIn(element.name) : [],
  );
}

/** The names that a top-level statement declares. Imports declare none. */
export function declaredBy(statement: ts.Statement): ts.Identifier[] {
  if (ts.isVariableStatement(statement)) {
    const { declarations } = statement.declarationList;
    return declarations.flatMap(({ name }) => namesIn(name));
  }
  const isNamed =
    ts.isTypeAliasDeclaration(statement) ||
    ts.isInterfaceDeclaration(statement) ||
    ts.isFunctionDeclaration(statement) ||
    ts.isClassDeclaration(statement) ||
    ts.isEnumDeclaration(statement) ||
    ts.isModuleDeclaration(statement);
  return isNamed && statement.name && ts.isIdentifier(statement.name)
    ? [statement.name]
    : [];
}

/** The statements that declare `name`: several for overloads and merges. */
export function statementsOf(
  file: ts.SourceFile,
  name: string,
): ts.Statement[] {
  return file.statements.filter((statement) =>
    declaredBy(statement).some(({ text }) => text === name),
  );
}

/** The top-level statement that holds `node`. */
export function statementAround(node: ts.Node): ts.Statement | undefined {
  const outermost = ts.findAncestor(
    node,
    (ancestor) =>
      !ts.isSourceFile(ancestor) && ts.isSourceFile(ancestor.parent),
  );
  return outermost as ts.Statement | undefined;
}

/** The name of a declaration, if it is one of its file's top-level names. */
export function topLevelName(declaration: ts.Declaration): string | undefined {
  const statement = statementAround(declaration);
  const name = ts.getNameOfDeclaration(declaration);
  return statement && declaredBy(statement).find((own) => own === name)?.text;
}

export function hasModifier(
  node: ts.Node,
  kind: ts.ModifierSyntaxKind,
): boolean {
  const modifiers = ts.canHaveModifiers(node) ? ts.getModifiers(node) : [];
  return modifiers?.some((modifier) => modifier.kind === kind) ?? false;
}
